use super::builtin::Builtin;
use super::kind::Kind;
use super::table::BuiltinId;
use foldhash::HashMap;
use std::sync::LazyLock;

impl BuiltinId {
    /// The functions of a name, in any case of letters. Each is for another kind of script.
    pub fn all_named(name: &str) -> &'static [Self] {
        static BY_NAME: LazyLock<HashMap<String, Vec<BuiltinId>>> = LazyLock::new(|| {
            let mut by_name = HashMap::<_, Vec<_>>::default();
            for id in BuiltinId::ALL {
                by_name.entry(id.signature().name.to_ascii_lowercase()).or_default().push(*id);
            }
            by_name
        });
        let ids = BY_NAME.get(name).or_else(|| BY_NAME.get(&name.to_ascii_lowercase()));
        ids.map_or(&[], Vec::as_slice)
    }

    /// The function that a name means in a kind of script.
    pub fn named(name: &str, kind: Kind) -> Option<Self> {
        let ids = Self::all_named(name);
        let with = |fits: &dyn Fn(&Builtin) -> bool| ids.iter().copied().find(|id| fits(id.signature()));
        let found = kind.tables().iter().find_map(|table| with(&|builtin| builtin.kind == *table));
        found.or_else(|| with(&|builtin| kind == Kind::Export && builtin.is_for_export))
    }
}
