//! Paradigms, the stimulus engine, questionnaires and study protocols.
