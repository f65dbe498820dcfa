//! Free lists of small blocks, one for each size.
//!
//! A lone thread uses the common lists directly. Once there are more, each keeps a few blocks of
//! its own and trades batches with the common lists under a lock. Blocks never go back to the system.

use std::alloc::{self, GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr::{self, NonNull};

use super::guarded::Guarded;
use super::sync::is_single_threaded;

const GRAIN: usize = 16;
const SIZES: usize = 16;
const CHUNK: Layout = Layout::new::<[Grain; 1024]>();
const BATCH: usize = 128;

#[repr(align(16))]
struct Grain {
    _bytes: [u8; GRAIN],
}

/// Blocks linked through their first word.
struct FreeList(Cell<*mut u8>);

impl FreeList {
    const fn new() -> FreeList {
        FreeList(Cell::new(ptr::null_mut()))
    }

    #[inline(always)]
    fn pop(&self) -> Option<NonNull<u8>> {
        let block = NonNull::new(self.0.get())?;
        // SAFETY: `push` wrote the link.
        self.0.set(unsafe { block.cast().read() });
        Some(block)
    }

    /// # Safety
    /// The block is unused, and of this list's size.
    #[inline(always)]
    unsafe fn push(&self, block: NonNull<u8>) {
        // SAFETY: a block has room for a pointer, and is aligned for one.
        unsafe { block.cast().write(self.0.replace(block.as_ptr())) };
    }

    /// Moves up to `count` blocks to a list of the same size, and says how many there were.
    fn give(&self, other: &FreeList, count: usize) -> usize {
        let blocks = std::iter::from_fn(|| self.pop()).take(count);
        // SAFETY: each block has just left a list of the same size.
        blocks.map(|block| unsafe { other.push(block) }).count()
    }
}

struct Common([FreeList; SIZES]);

// SAFETY: the lists are used only by a lone thread, or under `COMMON_LOCK`.
unsafe impl Sync for Common {}

static COMMON: Common = Common([const { FreeList::new() }; SIZES]);
static COMMON_LOCK: Guarded<()> = Guarded::new(());

/// The blocks that one thread keeps, with their numbers.
struct Cache([(FreeList, Cell<usize>); SIZES]);

thread_local! {
    static CACHE: Cache = const { Cache([const { (FreeList::new(), Cell::new(0)) }; SIZES]) };
}

impl Drop for Cache {
    fn drop(&mut self) {
        let _guard = COMMON_LOCK.lock();
        for ((list, _), common) in self.0.iter().zip(&COMMON.0) {
            list.give(common, usize::MAX);
        }
    }
}

#[inline(always)]
fn size_class(layout: Layout) -> Option<usize> {
    let is_small = layout.size() <= GRAIN * SIZES && layout.align() <= GRAIN;
    (is_small && !cfg!(vb_system_allocator)).then_some((layout.size() - 1) / GRAIN)
}

#[cfg(vb_single_threaded)]
pub(super) fn serves(layout: Layout) -> bool {
    size_class(layout).is_some()
}

/// Memory for an object, whose size is never zero. `None` if the system has no more.
#[inline(always)]
pub(super) fn allocate(layout: Layout) -> Option<NonNull<u8>> {
    match size_class(layout) {
        Some(class) if is_single_threaded() => Some(take_common(class)),
        Some(class) => Some(take_cached(class)),
        // SAFETY: an object has at least a header.
        None => NonNull::new(unsafe { System.alloc(layout) }),
    }
}

/// # Safety
/// The block came from `allocate` with this layout, and is no longer used.
#[inline(always)]
pub(super) unsafe fn free(block: NonNull<u8>, layout: Layout) {
    // SAFETY: the same layout leads to where the block came from.
    unsafe {
        match size_class(layout) {
            Some(class) if is_single_threaded() => COMMON.0[class].push(block),
            Some(class) => return_cached(block, class),
            None => System.dealloc(block.as_ptr(), layout),
        }
    }
}

#[inline(always)]
fn take_common(class: usize) -> NonNull<u8> {
    match COMMON.0[class].pop() {
        Some(block) => block,
        None => carve_chunk(class),
    }
}

/// Cuts new memory into blocks, returning the first and putting the others on the common list.
#[cold]
extern "C" fn carve_chunk(class: usize) -> NonNull<u8> {
    // SAFETY: a chunk is not empty.
    let Some(chunk) = NonNull::new(unsafe { System.alloc(CHUNK) }) else {
        alloc::handle_alloc_error(CHUNK)
    };
    let size = (class + 1) * GRAIN;
    for index in (1..CHUNK.size() / size).rev() {
        // SAFETY: the block lies within the new chunk.
        unsafe { COMMON.0[class].push(chunk.add(index * size)) };
    }
    chunk
}

fn take_cached(class: usize) -> NonNull<u8> {
    let cached = CACHE.try_with(|cache| {
        let (list, count) = &cache.0[class];
        if count.get() == 0 {
            let _guard = COMMON_LOCK.lock();
            count.set(COMMON.0[class].give(list, BATCH));
        }
        list.pop().inspect(|_| count.set(count.get() - 1))
    });
    cached.ok().flatten().unwrap_or_else(|| COMMON_LOCK.with(|()| take_common(class)))
}

/// # Safety
/// The block is unused, and of that class.
unsafe fn return_cached(block: NonNull<u8>, class: usize) {
    let cached = CACHE.try_with(|cache| {
        let (list, count) = &cache.0[class];
        // SAFETY: the caller's promise.
        unsafe { list.push(block) };
        count.set(count.get() + 1);
        if count.get() == 2 * BATCH {
            COMMON_LOCK.with(|()| list.give(&COMMON.0[class], BATCH));
            count.set(BATCH);
        }
    });
    if cached.is_err() {
        // SAFETY: the caller's promise. The thread is ending, and its cache is gone.
        COMMON_LOCK.with(|()| unsafe { COMMON.0[class].push(block) });
    }
}
