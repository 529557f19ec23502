// Whether the board of jobs lies over the scene.
import { computed, signal } from "@preact/signals";
import { ownSelections } from "../control/selection";
import { places, station } from "../link/store";

export const boardIsOpen = signal(false);
export const toggleBoard = () => (boardIsOpen.value = hasJobs.value && !boardIsOpen.value);

/** The 2016 experiment has neither places nor jobs, and its participants are offered no board. */
export const hasJobs = computed(() => places.value.length > 0 || station.value?.jobs !== undefined);

// Whoever selects a rover needs the scene, and its question.
ownSelections.subscribe(() => (boardIsOpen.value = false));
