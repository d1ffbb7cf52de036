//! What `web/src/engine.ts` calls. A request and its reply take turns in one buffer.

#![cfg(target_arch = "wasm32")]

use std::cell::RefCell;

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

#[link(wasm_import_module = "page")]
unsafe extern "C" {
    safe fn report(writing: bool, done: usize, total: usize);
}

/// Gives the buffer this length, and says where it is.
#[unsafe(no_mangle)]
pub extern "C" fn buffer(length: usize) -> *mut u8 {
    BUFFER.with_borrow_mut(|buffer| {
        buffer.resize(length, 0);
        buffer.as_mut_ptr()
    })
}

/// Replaces the request by its reply, and gives the length of that.
#[unsafe(no_mangle)]
pub extern "C" fn answer() -> usize {
    let reply =
        nicebank::answer_page(&BUFFER.take(), |writing, done, total| report(writing, done, total));
    let length = reply.len();
    BUFFER.set(reply);
    length
}
