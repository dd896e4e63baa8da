//! How captions and sentences name a block, and a place in it.

use crate::assess::Outcome;
use crate::base::message::{Message, Name, msg};
use crate::base::units::Value;
use crate::model::{Block, Spot};

/// A block's name, where there is more than one.
pub fn block_name<'a>(outcome: &Outcome, block: &'a Block) -> Option<&'a Name> {
    (outcome.results.len() > 1).then_some(&block.id)
}

pub fn place(outcome: &Outcome, block: &Block, spot: &Spot) -> Message {
    let direction = spot.direction.filter(|_| spot.element.is_none());
    let parts: Vec<Message> = [
        spot.name().map(|name| msg!("word.element", name = name)),
        spot.level.map(|level| msg!("word.storey", number = level.number())),
        direction.map(|direction| msg!("word.direction", direction = direction)),
        block_name(outcome, block).map(|name| msg!("word.block", name = name)),
    ]
    .into_iter()
    .flatten()
    .collect();
    if parts.is_empty() { msg!("word.whole-building") } else { msg!("doc.name", name = parts) }
}

/// A caption, with the block's name where there are several.
pub fn of_block(caption: &'static str, outcome: &Outcome, block: &Block) -> Message {
    msg!("caption.of-block", caption = Message::new(caption), block = block_name(outcome, block))
}

/// Of the design earthquake. One that would round to nothing is told in words.
pub fn share(index: f64) -> Message {
    msg!("word.share", share = Some(Value::percent(Value::index(index).si, 0)).filter(|_| index >= 0.01))
}
