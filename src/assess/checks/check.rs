//! A check is data: every output reads this one type.

use crate::base::keyword::{Keyword, keywords};
use crate::base::message::Message;
use crate::base::units::{Value, at_most};
use crate::base::working::Step;
use crate::model::{Block, Building, Spot};

keywords! {
    /// What is checked, in the order in which reports show it.
    pub enum CheckKind in "check" {
        Unit = "e070.unit",
        Tests = "e070.tests",
        Density = "e070.density",
        Thickness = "e070.thickness",
        Axial = "e070.axial",
        Concentrated = "e070.bearing",
        Continuity = "e070.continuity",
        Confinement = "e070.confinement",
        Frame = "e070.frame",
        Jambs = "e070.jambs",
        MustBeConfined = "e070.must-be-confined",
        ConfiningConcrete = "e070.confining-concrete",
        BeamDepth = "e070.beam-depth",
        Cracking = "e070.cracking",
        StoreyShear = "e070.storey-shear",
        WallBending = "e070.flexure",
        ColumnSection = "e070.column-section",
        ColumnCore = "e070.column-core",
        ColumnSteel = "e070.column-steel",
        Stirrups = "e070.stirrups",
        BondBeam = "e070.bond-beam",
        HorizontalSteel = "e070.horizontal-steel",
        PierDrift = "en1998.pier-drift",
        OutOfPlane = "e070.out-of-plane",
        Braces = "e070.braces",
        Fences = "e070.fences",
        Slenderness = "asce41.slenderness",
        WallOverturning = "circolare.overturning",
        Infill = "e070.infill",
        ShortColumn = "e060.short-column",
        AdobeStoreys = "e080.storeys",
        AdobeThickness = "e080.thickness",
        AdobeHeight = "e080.height",
        AdobeSpan = "e080.span",
        AdobeOpening = "e080.opening",
        AdobeReinforcement = "e080.reinforcement",
        AdobeDensity = "e080.density",
        AdobeCompression = "e080.compression",
        AdobeShear = "e080.shear",
        AdobeDetails = "e080.details",
        Redundancy = "e030.redundancy",
        Diaphragm = "e070.diaphragm",
        FloorShape = "e070.floor-shape",
        Elevation = "e070.elevation",
        Lintels = "e070.lintels",
        Jacket = "e070.jacket",
        Pipes = "e070.pipes",
        Mortar = "e070.mortar",
        Toothing = "e070.anchorage",
        Cages = "e070.cages",
        FloorConnection = "e070.connections",
        Isolation = "e070.isolation",
        ControlJoints = "e070.control-joints",
        Stairs = "e070.stairs",
        Eccentricity = "e070.eccentric-load",
        Drift = "e030.drift",
        Stability = "e030.stability",
        Torsion = "e030.torsion",
        Irregularity = "e030.irregularity",
        Factors = "e030.irregularity-factor",
        Transfer = "e030.transfer",
        FloorStrength = "e030.diaphragm",
        VerticalQuake = "e030.vertical",
        Cantilever = "e030.cantilever",
        System = "e030.system",
        Category = "e030.category",
        Method = "e030.method",
        MinimumShear = "e030.minimum-shear",
        Equilibrium = "e030.equilibrium",
        Overturning = "e030.overturning",
        Joint = "e030.joint",
        Flexure = "e060.flexure",
        AxialLoad = "e060.axial",
        Interaction = "e060.interaction",
        Shear = "e060.shear",
        ShearCeiling = "e060.shear-ceiling",
        Punching = "e060.punching",
        MinSteel = "e060.least-steel",
        MaxSteel = "e060.most-steel",
        BarSpacing = "e060.bar-spacing",
        Hoops = "e060.hoops",
        CoreConfinement = "e060.confinement",
        MomentRatio = "e060.moment-ratio",
        StrongColumn = "e060.strong-column",
        FrameJoints = "e060.joints",
        FlatFloors = "e060.flat-floors",
        ColumnSlenderness = "e060.slenderness",
        WebSteel = "e060.web-steel",
        CrackingMoment = "e060.cracking-moment",
        Boundary = "e060.boundary",
        Sliding = "e060.sliding",
        Proportions = "e060.proportions",
        Deflection = "e060.deflection",
        ConcreteGrade = "e060.concrete",
        Anchorage = "e060.anchorage",
        Slabs = "e060.slabs",
        Brace = "e090.brace",
        BraceSlenderness = "e090.slenderness",
        LinkYield = "slb.yield",
        LinkForce = "slb.force",
        LinkDisplacement = "slb.displacement",
        Dissipators = "asce7.dissipators",
        HistoryDrift = "e030.history-drift",
        Deformation = "e030.deformation",
        Bearing = "e050.bearing",
        Resultant = "e050.resultant",
        Settlement = "e050.settlement",
        FootingDepth = "e050.depth",
        TieBeams = "e030.tie-beams",
        Slope = "e050.slope",
        PlainFooting = "e060.plain-footing",
        Design = "e060.design",
        Infills = "e030.infills",
        FlexibleFloors = "e030.flexible-floors",
        AsTested = "e070.as-tested",
    }
}

impl CheckKind {
    /// The id in JSON, where a wall that lacks confinement and one that has too little share theirs.
    pub fn id(self) -> &'static str {
        if matches!(self, Self::MustBeConfined | Self::Frame) { Self::Confinement.key() } else { self.key() }
    }
}

keywords! {
    /// How one check came out.
    #[non_exhaustive]
    pub enum Status in "status" {
        /// The demand is at most the capacity.
        Pass = "pass",
        /// An input is missing, so the check says nothing.
        NotChecked = "not-checked",
        /// The demand exceeds the capacity.
        Fail = "fail",
    }
}

keywords! {
    /// Whether a building conforms to the codes.
    #[non_exhaustive]
    pub enum Verdict in "verdict" {
        /// Every check passes.
        Pass = "pass",
        /// No check fails, but some could not be made.
        Incomplete = "incomplete",
        /// At least one check fails.
        Fail = "fail",
    }
}

impl Verdict {
    pub(crate) fn of<'a>(checks: impl Iterator<Item = &'a Check>) -> Self {
        match checks.map(|check| check.status).max() {
            Some(Status::Pass) => Self::Pass,
            Some(Status::Fail) => Self::Fail,
            Some(Status::NotChecked) | None => Self::Incomplete,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Check {
    pub kind: CheckKind,
    pub clause: &'static str,
    pub spot: Spot,
    pub demand: Option<Value>,
    pub capacity: Option<Value>,
    pub status: Status,
    pub working: Vec<Step>,
    /// For a check that was not made, what it lacks.
    pub missing: Option<Message>,
    /// For a rule that is met or not, what was found. Its demand is then 1 or 0, and its capacity 0.
    pub remark: Option<Message>,
    /// For a line that the engineer settled, the index of its attestation.
    pub attested: Option<usize>,
    /// For a line that comes from another run of the assessment, what it is a check of there.
    pub of: Option<CheckKind>,
}

impl Check {
    /// The unit of its demand and capacity in JSON.
    pub fn unit(&self) -> &'static str {
        self.demand.or(self.capacity).map_or("-", |value| value.style.fixed_unit().0)
    }

    /// Demand over capacity; infinite where there is no capacity.
    pub fn usage(&self) -> Option<f64> {
        let demand = self.demand.filter(|_| self.remark.is_none())?.si;
        let capacity = self.capacity?.si;
        Some(if demand <= 0.0 { 0.0 } else { demand / capacity.max(0.0) })
    }

    /// Settles a line that could not be checked, if the engineer attests it. A failure stands.
    pub fn attest(&mut self, building: &Building, block: &Block) {
        if self.status == Status::NotChecked
            && let Some(index) = building.attestation(self.kind.id(), block, &self.spot)
        {
            (self.status, self.missing, self.attested) = (Status::Pass, None, Some(index));
        }
    }

    /// Withdraws a pass that rests on something unknown. A failure stands.
    pub fn unless_missing(&mut self, missing: Option<Message>) -> &mut Self {
        if missing.is_some() && self.status == Status::Pass {
            (self.status, self.missing) = (Status::NotChecked, missing);
        }
        self
    }
}

/// Whether checks keep their working, which only reports need.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    Working,
    ResultsOnly,
}

pub struct Checks {
    detail: Detail,
    list: Vec<Check>,
}

impl Checks {
    pub fn new(detail: Detail, list: Vec<Check>) -> Self {
        Self { detail, list }
    }

    pub fn keeps_working(&self) -> bool {
        self.detail == Detail::Working
    }

    pub fn count(&self) -> usize {
        self.list.len()
    }

    /// Those recorded since there were `count`.
    pub fn since(&self, count: usize) -> &[Check] {
        &self.list[count..]
    }

    pub fn truncate(&mut self, count: usize) {
        self.list.truncate(count);
    }

    /// Records that `demand <= capacity` holds or does not.
    pub fn compare<V: Into<Value>>(
        &mut self,
        (kind, clause): Rule,
        spot: Spot,
        (demand, capacity): (V, V),
        working: impl FnOnce() -> Vec<Step>,
    ) -> &mut Check {
        let demand: Value = demand.into();
        let capacity: Value = capacity.into();
        self.list.push_mut(Check {
            kind,
            clause,
            spot,
            demand: Some(demand),
            capacity: Some(capacity),
            status: if at_most(demand.si, capacity.si) { Status::Pass } else { Status::Fail },
            working: if self.detail == Detail::Working { working() } else { Vec::new() },
            missing: None,
            remark: None,
            attested: None,
            of: None,
        })
    }

    /// Records a rule that has no measure, and is met or not.
    pub fn holds(&mut self, rule: Rule, spot: Spot, met: bool, remark: Message) -> &mut Check {
        let check = self.compare(rule, spot, (Value::number(f64::from(!met), 0), Value::number(0.0, 0)), Vec::new);
        check.remark = Some(remark);
        check
    }

    /// Records a check that could not be made, and what it lacks.
    pub fn skip(&mut self, (kind, clause): Rule, spot: Spot, missing: impl Into<Message>) -> &mut Check {
        self.list.push_mut(Check {
            kind,
            clause,
            spot,
            demand: None,
            capacity: None,
            status: Status::NotChecked,
            working: Vec::new(),
            missing: Some(missing.into()),
            remark: None,
            attested: None,
            of: None,
        })
    }

    /// Records a check whose demand is known only to lie between two bounds.
    pub fn bracket<V: Into<Value>>(
        &mut self,
        rule: Rule,
        spot: Spot,
        ((min, max), capacity): ((V, V), V),
        missing: &'static str,
        working: impl FnOnce(Value) -> Vec<Step>,
    ) -> &mut Check {
        let min: Value = min.into();
        let max: Value = max.into();
        let capacity: Value = capacity.into();
        let demand = match (at_most(min.si, capacity.si), at_most(max.si, capacity.si)) {
            (_, true) => max,
            (false, _) => min,
            (true, false) => {
                let check = self.skip(rule, spot, missing);
                check.capacity = Some(capacity);
                return check;
            }
        };
        self.compare(rule, spot, (demand, capacity), || working(demand))
    }

    pub fn finish(mut self) -> Vec<Check> {
        if self.detail == Detail::Working {
            self.list.sort_by_key(|check| (check.kind, check.spot.level, check.spot.direction));
        }
        self.list
    }
}

/// What is checked, and the clause that asks for it.
pub type Rule = (CheckKind, &'static str);
