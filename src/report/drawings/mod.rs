//! Sheets of drawings to scale, each with its title block.

mod axes;
mod detail;
mod details;
mod layout;

use super::chart::{self, Key};
use super::document::{Sheet, View};
use super::localizer::Localizer;
use super::pdf::{COLUMN, TALLEST};
use super::plan::works::{Marks, new_columns};
use super::plan::{self, Canvas, Look};
use super::scene::{Colour, Layer, Lettering, POINTS_PER_METRE, Scene, scale_for};
use super::sections::works::labelled;
use super::text::Text;
use super::typeface;
use crate::base::message::{Message, Name, msg};
use crate::input::project::Project;
use crate::model::{Block, Building, Level, Plan};
use crate::retrofit::Done;
use crate::study::Proposal;
use layout::{FILLS, PADDING, ROOM, TITLE_BLOCK, titled};

struct DrawingSet<'a> {
    project: &'a Project,
    localizer: &'a Localizer,
    sheets: Vec<Sheet>,
}

fn as_it_stands(name: &Name, layer: Layer) -> Look {
    Look {
        colour: FILLS.iter().find(|fill| fill.0 == layer).map_or(Colour::MUTED, |fill| fill.1),
        layer,
        label: Look::named(name, ""),
    }
}

impl DrawingSet<'_> {
    /// `notice` runs over the title block. With no scale, each view states its own.
    fn frame(&self, title: &Text, notice: &Message, scale: Option<usize>) -> Scene {
        const CUTS: [f64; 4] = [0.0, 210.0, 385.0, COLUMN];
        const TOP: f64 = TITLE_BLOCK - 14.0;
        let (mut page, localizer, particulars) =
            (Scene::new(COLUMN, TALLEST), self.localizer, &self.project.particulars);
        let pen = Colour::INK.pen(0.7);
        page.on(Layer::Frame).line(
            [(0.4, 0.4), (COLUMN - 0.4, 0.4), (COLUMN - 0.4, TALLEST - 0.4), (0.4, TALLEST - 0.4), (0.4, 0.4)],
            pen,
        );
        [TOP / 2.0, TOP, TITLE_BLOCK].into_iter().for_each(|y| page.line([(0.0, y), (COLUMN, y)], pen));
        CUTS[1..3].iter().for_each(|x| page.line([(*x, 0.0), (*x, TOP)], pen));
        page.label(
            (4.0, TOP + 4.5),
            typeface::shorten(&localizer.say(notice.clone()), 7.0, COLUMN - 8.0),
            Lettering::new(7.0),
        );
        let typed = |parts: [Option<&Name>; 2]| {
            Text::typed(&parts.into_iter().flatten().map(|part| &**part).collect::<Vec<&str>>().join(" · "))
        };
        let cip = Name::from(localizer.plain(&msg!("doc.cip", number = particulars.cip.clone())));
        let scale: Name = localizer.plain(&msg!("sheet.scale", scale = scale)).into();
        let number: Name = format!("E-{:02}", self.sheets.len() + 1).into();
        let cells = [
            ("sheet.project", typed([Some(&self.project.name), particulars.address.as_ref()])),
            ("sheet.title", title.clone().bold()),
            ("sheet.number", typed([Some(&number), None]).bold()),
            ("doc.engineer", typed([Some(&cip), particulars.engineer.as_ref()])),
            ("doc.owner", typed([particulars.owner.as_ref(), None])),
            ("sheet.scale-and-date", typed([Some(&scale), particulars.date.as_ref()])),
        ];
        for (at, (label, value)) in cells.into_iter().enumerate() {
            let left = CUTS[at % 3] + 4.0;
            let top = TOP / (1 + at / 3) as f64;
            let width = CUTS[at % 3 + 1] - CUTS[at % 3] - 8.0;
            page.label((left, top - 7.5), localizer.say(label), Lettering::new(5.5).coloured(Colour::MUTED));
            for (line, text) in typeface::wrap_within(&value, 7.5, width, 2).into_iter().enumerate() {
                page.label((left, top - 16.5 - 8.8 * line as f64), text, Lettering::new(7.5));
            }
        }
        page
    }

    fn plan(
        &mut self,
        (building, block, plan): (&Building, &Block, &Plan),
        level: Level,
        marks: &Marks<'_>,
        title: Message,
        notice: &Message,
    ) {
        let (localizer, bounds @ [low, high]) = (self.localizer, plan::extent(plan));
        let has = |layer: Layer| match layer {
            Layer::Infills => plan
                .panels
                .iter()
                .any(|panel| panel.level == level && !matches!(panel.role, crate::model::Role::Opening(_))),
            _ => {
                block.walls_on(level).any(|wall| Layer::of(building.material(wall.1.material)) == layer)
                    || (layer == Layer::Concrete && !plan.columns.is_empty())
            }
        };
        let mut keys: Vec<(Key, Text)> = FILLS
            .iter()
            .filter(|fill| has(fill.0))
            .map(|fill| (Key::Patch(fill.1), localizer.show(fill.0).capitalised()))
            .collect();
        keys.extend(
            plan.beams
                .first()
                .map(|_| (Key::Line(Colour::MUTED.pen(0.6).dashed()), localizer.show(Layer::Beams).capitalised())),
        );
        if block.walls_on(level).any(|wall| wall.1.confinement.as_ref().is_some_and(|confinement| confinement.is_new)) {
            keys.push((Key::Patch(Colour::INK), localizer.say("legend.new-column")));
        }
        keys.extend(marks.legend(block, localizer));
        keys.push((Key::None, localizer.say("legend.in-metres")));
        // With a line to spare, for the names that find no room.
        let size = (ROOM.0, (ROOM.1 - chart::with_legend(&Scene::new(ROOM.0, 0.0), &keys).height - 12.0).max(200.0));
        let scale = scale_for(
            ((high.x - low.x) / (size.0 - 2.0 * axes::REACH)).max((high.y - low.y) / (size.1 - 2.0 * axes::REACH)),
        );
        let mut canvas = Canvas::new(size, bounds, POINTS_PER_METRE / scale as f64);
        canvas.edge = Some(Colour::INK.pen(0.3));
        canvas.members(building, block, level, |name, layer| {
            marks.look(name, |_| true).unwrap_or_else(|| as_it_stands(name, layer))
        });
        new_columns(&mut canvas, block, level);
        axes::draw(
            &mut canvas,
            self.project.blocks.iter().find(|surveyed| surveyed.id == block.id).unwrap_or(block),
            bounds,
        );
        keys.extend(chart::left_out(canvas.name_all(), localizer));
        canvas.scene.on(Layer::Text);
        let title = localizer.say(title);
        let drawing = chart::with_legend(&canvas.scene, &keys);
        let mut page = self.frame(&title, notice, Some(scale));
        page.place(&drawing, (PADDING, TITLE_BLOCK + PADDING));
        self.sheets.push(Sheet { title, views: vec![View { scene: page.clone(), scale }], page });
    }

    /// One sheet for the storeys that are alike. With works, only for those that have any.
    fn plans(&mut self, building: &Building, works: Option<&[Done]>, notice: &Message) {
        for (index, block) in building.blocks.iter().enumerate() {
            let Some(plan) = block.plan.as_deref() else { continue };
            let marks = |level: Level| Marks::of(works.unwrap_or_default(), index, level, labelled);
            let drawn = |level: Level| {
                let mut canvas = Canvas::new(ROOM, plan::extent(plan), 1.0);
                canvas.members(building, block, level, as_it_stands);
                (canvas.scene.shapes, marks(level))
            };
            for alike in block.levels().collect::<Vec<Level>>().chunk_by(|a, b| drawn(*a) == drawn(*b)) {
                let (first, last, name) = (
                    alike[0].number(),
                    alike[alike.len() - 1].number(),
                    (building.blocks.len() > 1).then_some(&block.id),
                );
                let title = msg!("sheet.plan", retrofitted = works.is_some(), first = first, last = last, block = name);
                if works.is_none() || !marks(alike[0]).is_empty() {
                    self.plan((building, block, plan), alike[0], &marks(alike[0]), title, notice);
                }
            }
        }
    }

    /// In rows, on as many sheets as they take.
    fn views(&mut self, views: Vec<View>, title: &'static str, notice: &Message) {
        let title = self.localizer.say(title);
        let mut x = ROOM.0;
        let mut top: f64 = 0.0;
        let mut foot: f64 = 0.0;
        for view in views {
            if x + view.scene.width > ROOM.0 + 1.0 {
                (x, top) = (0.0, foot - 12.0);
            }
            if view.scene.height > top {
                self.sheets.push(Sheet {
                    title: title.clone(),
                    page: self.frame(&title, notice, None),
                    views: Vec::new(),
                });
                (x, top, foot) = (0.0, ROOM.1, ROOM.1);
            }
            let Some(sheet) = self.sheets.last_mut() else { continue };
            sheet.page.place(&view.scene, (PADDING + x, TITLE_BLOCK + PADDING + top - view.scene.height));
            (x, foot) = (x + view.scene.width, foot.min(top - view.scene.height));
            sheet.views.push(view);
        }
    }
}

/// The walls of the blocks that have no coordinates, storey by storey.
fn schedules(building: &Building, works: &[Done], localizer: &Localizer) -> Vec<View> {
    let listed = building.blocks.iter().enumerate().filter(|(_, block)| block.plan.is_none());
    let storeys = listed.flat_map(|(index, block)| block.levels().map(move |level| (index, block, level)));
    let view = |(index, block, level): (usize, &Block, Level)| {
        let marks = Marks::of(works, index, level, labelled);
        let look = |name: &Name, layer: Layer| marks.look(name, |_| true).unwrap_or_else(|| as_it_stands(name, layer));
        let (scene, scale) = plan::schedule(building, block, level, 8, look, localizer);
        let title =
            msg!("sheet.schedule", storey = level.number(), block = (building.blocks.len() > 1).then_some(&block.id));
        titled(
            &chart::with_legend(&scene, &marks.legend(block, localizer)),
            localizer.say(title),
            &[],
            scale,
            localizer,
        )
    };
    storeys.map(view).collect()
}

/// The building as it is; and the chosen retrofit, with its details.
pub fn sheets(project: &Project, existing: &Building, chosen: Option<&Proposal>, localizer: &Localizer) -> Vec<Sheet> {
    let mut set = DrawingSet { project, localizer, sheets: Vec::new() };
    let surveyed: Message = "sheet.surveyed".into();
    set.plans(existing, None, &surveyed);
    let Some(Proposal { alternative, after, .. }) = chosen else {
        set.views(schedules(existing, &[], localizer), "sheet.walls", &surveyed);
        return set.sheets;
    };
    let notice = msg!("sheet.notice", name = &alternative.name, suffices = after.outcome.suffices());
    set.plans(&after.outcome.building, Some(&after.works), &notice);
    let mut details: Vec<View> = details::of(after, localizer).iter().map(|typical| typical.view(localizer)).collect();
    details.sort_by(|a, b| b.scene.width.total_cmp(&a.scene.width));
    set.views(
        [schedules(&after.outcome.building, &after.works, localizer), details].concat(),
        "sheet.details",
        &notice,
    );
    set.sheets
}
