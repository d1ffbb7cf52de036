//! Packages for New Quizzes: each is one quiz whose groups hold their items inline.

use std::collections::VecDeque;

use super::package::Quiz;
use crate::shared::archive::Archive;
use crate::shared::names::{bank_stem, ident};
use crate::{Bank, Destination, Error, Item, Writer};

/// The time that the New Quizzes parser takes grows with the square of a file's items.
const MOST_ITEMS: usize = 200;

/// A pool, or an even share of one too large for a file.
struct Group {
    /// Which file it is in, from 1.
    file: usize,
    items: usize,
}

pub(super) fn start<'a>(
    bank: &'a Bank,
    destination: &'a dyn Destination,
) -> Result<Box<dyn Writer + 'a>, Error> {
    let mut groups = VecDeque::new();
    let (mut file, mut filled) = (1, 0);
    for pool in &bank.pools {
        let shares = pool.count.div_ceil(MOST_ITEMS);
        for share in 0..shares {
            let items = (pool.count + share) / shares;
            if filled + items > MOST_ITEMS {
                (file, filled) = (file + 1, 0);
            }
            filled += items;
            groups.push_back(Group { file, items });
        }
    }
    Ok(Box::new(Packages { bank, destination, files: file, groups, left: 0, open: None }))
}

struct Packages<'a> {
    bank: &'a Bank,
    destination: &'a dyn Destination,
    files: usize,
    /// The groups not yet started.
    groups: VecDeque<Group>,
    /// How many items the current group still takes.
    left: usize,
    open: Option<(usize, Archive, Quiz)>,
}

impl Packages<'_> {
    fn close(&mut self) -> Result<(), Error> {
        self.open.take().map_or(Ok(()), |(_, archive, quiz)| quiz.finish(archive, &[]))
    }

    fn start_file(&mut self, file: usize) -> Result<(), Error> {
        self.close()?;
        let Bank { title, seed, .. } = self.bank;
        let path = format!("canvas-new/{}-{file:03}.zip", bank_stem(self.bank));
        let mut archive = Archive::new(self.destination.create(&path)?);
        let part = if self.files > 1 { format!(" {file}/{}", self.files) } else { String::new() };
        let ident = ident("quiz", &[title, seed, &file.to_string()]);
        let quiz = Quiz::start(&mut archive, ident, &format!("{title} ({seed}){part}"))?;
        self.open = Some((file, archive, quiz));
        Ok(())
    }
}

impl Writer for Packages<'_> {
    fn add(&mut self, pool: usize, item: &Item) -> Result<(), Error> {
        let group = if self.left == 0 { self.groups.pop_front() } else { None };
        if let Some(group) = &group {
            self.left = group.items;
            if self.open.as_ref().is_none_or(|(file, ..)| *file != group.file) {
                self.start_file(group.file)?;
            }
        }
        if let Some((_, archive, quiz)) = &mut self.open {
            if group.is_some() {
                quiz.group(archive, &self.bank.pools[pool], None)?;
            }
            archive.write(&item.body)?;
        }
        self.left = self.left.saturating_sub(1);
        Ok(())
    }

    fn finish(mut self: Box<Self>) -> Result<(), Error> {
        self.close()
    }
}
