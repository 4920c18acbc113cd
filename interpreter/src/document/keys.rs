//! The keys that each object of a component may have: those that a kernel reads, or Roomle's analyser accepts.

pub(crate) struct Keys {
    /// Lists of keys, parted by spaces.
    plain: &'static [&'static str],
    /// Keys whose values are objects of the format too, or lists of such.
    nested: &'static [(&'static str, &'static Keys)],
}

impl Keys {
    pub fn all(&self) -> impl Iterator<Item = &'static str> {
        let nested = self.nested.iter().map(|(keys, _)| keys);
        self.plain.iter().chain(nested).flat_map(|keys| keys.split(' '))
    }

    pub fn below(&self, key: &str) -> Option<&'static Self> {
        self.nested.iter().find(|(keys, _)| keys.split(' ').any(|known| known == key)).map(|(_, keys)| *keys)
    }
}

const fn only(plain: &'static [&'static str]) -> Keys {
    Keys { plain, nested: &[] }
}

pub(crate) const COMPONENT: Keys = Keys {
    plain: &[
        "id valid label labels articleNr onUpdate data plugin-data validChildren",
        "packageSizes numberInPartList sortInPartList",
        "geometry geometryHD previewGeometry boundingGeometry environmentGeometry debugGeometry",
    ],
    nested: &[
        ("parameters", &PARAMETER),
        ("parameterGroups", &only(&["key label labels collapsed sort"])),
        (
            "functions",
            &Keys {
                plain: &["key type script"],
                nested: &[("arguments", &only(&["key defaultValue direction"]))],
            },
        ),
        ("subComponents", &SUB_COMPONENT),
        ("parentDockings childDockings", &DOCKINGS),
        ("siblings", &connection(&[CONNECTION])),
        (
            "possibleChildren",
            &only(&["componentId itemId condition default group level visible visibleAsGlobal"]),
        ),
        ("packaging", &only(&["size condition"])),
        ("pricing", &only(&["region currency price retailPrice retailPriceDependsOnCustomerPrice"])),
        ("addOnSpots", &only(&["position mask visible"])),
        (
            "animations",
            &Keys { plain: &[CONTROL], nested: &[("actions", &only(&["key label labels type condition"]))] },
        ),
        ("dimensionings", &only(&["type from to axis label labels level visible"])),
        ("dimensioningAxes", &only(&["key origin direction labelDirection"])),
        (
            "planInteraction",
            &Keys {
                plain: &["intersectWithWalls fixedSnapLevels"],
                nested: &[("snapLevels", &only(&["level default enabled"]))],
            },
        ),
    ],
};

/// What a parameter and an animation share.
const CONTROL: &str =
    "key label labels enabled visible visibleAsGlobal visibleInPlanner global group sort level";

const PARAMETER: Keys = Keys {
    plain: &[
        CONTROL,
        "type unitType defaultValue validValues validGroups onValueChange onUpdate",
        "visibleInPartList highlighted levelCondition volatile",
    ],
    nested: &[
        ("valueObjects conditionalGroups", &only(&["value condition label labels thumbnail"])),
        ("validRange", &only(&["valueFrom valueTo step unitRelativeStep"])),
    ],
};

const SUB_COMPONENT: Keys = Keys {
    plain: &["internalId componentId active assignments numberInPartList sort isMain"],
    nested: &[(
        "supersedings",
        &Keys { plain: &["type key"], nested: &[("overrides", &only(&["key group"]))] },
    )],
};

const CONNECTION: &str = "position mask rotation rotationaxis rotationangle condition collisionCondition maxConnections onUpdate \
                          assignments assignmentsOnDock assignmentsOnUpdate assignmentsOnUpdateSilent assignmentsOnUnDock";
const DOCKING: &str = "id persistent priority childDeletionLocked";
const LINE: &str = "positionTo maxChildren";
const RANGE: &str = "step stepX stepY stepZ stepEnd";

const EVENTS: Keys = only(&["onDock onUpdate onUnDock"]);

const fn connection(plain: &'static [&'static str]) -> Keys {
    Keys { plain, nested: &[("assignmentScripts selfAssignments", &EVENTS)] }
}

const DOCKINGS: Keys = Keys {
    plain: &[],
    nested: &[
        ("points", &connection(&[CONNECTION, DOCKING])),
        ("ranges", &connection(&[CONNECTION, DOCKING, RANGE])),
        ("lines", &connection(&[CONNECTION, DOCKING, LINE])),
        ("lineRanges", &connection(&[CONNECTION, DOCKING, LINE, RANGE])),
    ],
};
