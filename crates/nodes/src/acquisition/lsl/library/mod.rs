//! The part of liblsl's C interface that is used, behind handles that free themselves.
#![expect(unsafe_code, reason = "liblsl is a C library")]

mod inlet;

use std::{
    env,
    ffi::{CStr, CString, OsString, c_char, c_ulong, c_void},
    ptr::{self, NonNull},
    sync::OnceLock,
    time::Duration,
};

use libloading::Library;

pub(super) use self::inlet::Inlet;
use super::Stream;

const LIBRARY_VARIABLE: &str = "MINDPACE_LIBLSL";
const MAX_STREAMS: usize = 1024;
/// `cft_string` in `lsl_channel_format_t`.
const TEXT_FORMAT: i32 = 3;
/// What an inlet holds while it is not read, in seconds, and an outlet, in hundreds of markers.
const BUFFER_LENGTH: i32 = 30;

type Raw = *mut c_void;

macro_rules! functions {
    ($($name:ident($($argument:ty),*) $(-> $result:ty)?;)*) => {
        /// The loaded library. It is never unloaded, since it runs threads of its own.
        pub(in crate::acquisition) struct Lsl {
            $($name: unsafe extern "C" fn($($argument),*) $(-> $result)?,)*
            _library: Library,
        }

        impl Lsl {
            fn open(path: &OsString) -> Result<Self, libloading::Error> {
                // SAFETY: the file is liblsl by its name or by the user's word. The signatures are
                // those of its headers, and the library lives as long as the pointers into it.
                unsafe {
                    let library = Library::new(path)?;
                    Ok(Self {
                        $($name: *library.get(concat!("lsl_", stringify!($name)).as_bytes())?,)*
                        _library: library,
                    })
                }
            }
        }
    };
}

functions! {
    local_clock() -> f64;
    resolve_all(*mut Raw, u32, f64) -> i32;
    create_streaminfo(*const c_char, *const c_char, i32, f64, i32, *const c_char) -> Raw;
    destroy_streaminfo(Raw);
    get_name(Raw) -> *const c_char;
    get_type(Raw) -> *const c_char;
    get_hostname(Raw) -> *const c_char;
    get_source_id(Raw) -> *const c_char;
    get_channel_count(Raw) -> i32;
    get_channel_format(Raw) -> i32;
    get_nominal_srate(Raw) -> f64;
    get_desc(Raw) -> Raw;
    child(Raw, *const c_char) -> Raw;
    next_sibling_n(Raw, *const c_char) -> Raw;
    child_value_n(Raw, *const c_char) -> *const c_char;
    create_inlet(Raw, i32, i32, i32) -> Raw;
    destroy_inlet(Raw);
    get_fullinfo(Raw, f64, *mut i32) -> Raw;
    open_stream(Raw, f64, *mut i32);
    time_correction_ex(Raw, *mut f64, *mut f64, f64, *mut i32) -> f64;
    pull_chunk_f(Raw, *mut f32, *mut f64, c_ulong, c_ulong, f64, *mut i32) -> c_ulong;
    create_outlet(Raw, i32, i32) -> Raw;
    destroy_outlet(Raw);
    push_sample_strt(Raw, *const *const c_char, f64) -> i32;
}

impl Lsl {
    /// The library that the environment names, or else the system's. An error says how to get it.
    pub(in crate::acquisition) fn load() -> Result<&'static Self, String> {
        static LOADED: OnceLock<Result<Lsl, String>> = OnceLock::new();
        let load = || {
            let named = env::var_os(LIBRARY_VARIABLE).or_else(|| env::var_os("PYLSL_LIB"));
            let loaded = match named {
                Some(path) => Self::open(&path),
                // Without the development package, Linux has only the versioned name.
                None => Self::open(&libloading::library_filename("lsl"))
                    .or_else(|error| Self::open(&"liblsl.so.2".into()).map_err(|_| error)),
            };
            loaded.map_err(|error| {
                format!(
                    "Lab Streaming Layer needs liblsl, which could not be loaded ({error}). Install it from \
                     https://github.com/sccn/liblsl/releases, or run `pip install pylsl` and set \
                     {LIBRARY_VARIABLE} to what `python -c 'import pylsl.lib; print(pylsl.lib.lib._name)'` prints"
                )
            })
        };
        LOADED.get_or_init(load).as_ref().map_err(String::clone)
    }

    pub(super) fn now_s(&self) -> f64 {
        // SAFETY: it has no preconditions.
        unsafe { (self.local_clock)() }
    }

    pub(super) fn resolve(&'static self, wait: Duration) -> Vec<Info> {
        let mut found = [ptr::null_mut(); MAX_STREAMS];
        // SAFETY: the buffer has the length that is given.
        unsafe { (self.resolve_all)(found.as_mut_ptr(), MAX_STREAMS as u32, wait.as_secs_f64()) };
        found
            .into_iter()
            .map_while(|raw| self.own(raw, self.destroy_streaminfo).map(Info))
            .collect()
    }

    /// An irregular stream of one text channel.
    pub(in crate::acquisition) fn marker_outlet(
        &'static self,
        name: &str,
        source_id: &str,
    ) -> Option<Outlet> {
        let (name, source_id) = (CString::new(name).ok()?, CString::new(source_id).ok()?);
        // SAFETY: the strings end in NUL and outlive the call. The outlet copies the description.
        unsafe {
            let info = (self.create_streaminfo)(
                name.as_ptr(),
                c"Markers".as_ptr(),
                1,
                0.0,
                TEXT_FORMAT,
                source_id.as_ptr(),
            );
            let info = self.own(info, self.destroy_streaminfo)?;
            self.own(
                (self.create_outlet)(info.raw(), 0, BUFFER_LENGTH),
                self.destroy_outlet,
            )
            .map(Outlet)
        }
    }

    fn own(&'static self, raw: Raw, destroy: unsafe extern "C" fn(Raw)) -> Option<Owned> {
        NonNull::new(raw).map(|pointer| Owned {
            lsl: self,
            pointer,
            destroy,
        })
    }
}

/// An object that liblsl made, with the function that frees it.
struct Owned {
    lsl: &'static Lsl,
    pointer: NonNull<c_void>,
    destroy: unsafe extern "C" fn(Raw),
}

impl Owned {
    fn raw(&self) -> Raw {
        self.pointer.as_ptr()
    }
}

impl Drop for Owned {
    fn drop(&mut self) {
        // SAFETY: this is the object's only handle, and `destroy` is the function for its kind.
        unsafe { (self.destroy)(self.raw()) }
    }
}

/// # Safety
/// `pointer` is null, or points to a string that ends in NUL.
unsafe fn text(pointer: *const c_char) -> String {
    // SAFETY: by the caller's word.
    let text = (!pointer.is_null()).then(|| unsafe { CStr::from_ptr(pointer) });
    text.map(|text| text.to_string_lossy().into_owned())
        .unwrap_or_default()
}

/// A stream's description.
pub(super) struct Info(Owned);

impl Info {
    pub(super) fn describe(&self) -> Stream {
        let (lsl, raw) = (self.0.lsl, self.0.raw());
        // SAFETY: the description is alive, and owns the strings until they are copied.
        unsafe {
            Stream {
                name: text((lsl.get_name)(raw)),
                kind: text((lsl.get_type)(raw)),
                n_channels: usize::try_from((lsl.get_channel_count)(raw)).unwrap_or(0),
                sample_rate: (lsl.get_nominal_srate)(raw),
                host: text((lsl.get_hostname)(raw)),
                source_id: text((lsl.get_source_id)(raw)),
                is_text: (lsl.get_channel_format)(raw) == TEXT_FORMAT,
            }
        }
    }

    /// An inlet that does not recover by itself, so that a loss shows.
    pub(super) fn inlet(&self) -> Option<Inlet> {
        let lsl = self.0.lsl;
        // SAFETY: the description is alive, and the inlet copies it.
        let raw = unsafe { (lsl.create_inlet)(self.0.raw(), BUFFER_LENGTH, 0, 0) };
        lsl.own(raw, lsl.destroy_inlet).map(Inlet)
    }
}

/// A stream of markers that this process offers.
pub(in crate::acquisition) struct Outlet(Owned);

impl Outlet {
    /// Sends a marker with this stamp on this machine's LSL clock.
    pub(in crate::acquisition) fn push(&self, label: &str, stamp_s: f64) {
        let Ok(label) = CString::new(label) else {
            return;
        };
        // SAFETY: the outlet is alive and has one channel, and the string outlives the call.
        unsafe { (self.0.lsl.push_sample_strt)(self.0.raw(), &label.as_ptr(), stamp_s) };
    }
}
