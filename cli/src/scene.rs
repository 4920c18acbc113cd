use crate::{Result, output};
use roomlescript_interpreter::{Bounds, Scene};
use spec_tests::files::write_atomically;
use std::path::Path;

/// A line for the whole, and if wanted one for each material.
pub fn summary(scene: &Scene, with_materials: bool) -> String {
    let Some(bounds) = scene.bounds() else { return String::new() };
    let (objects, triangles) =
        (scene.objects.len(), scene.objects.iter().map(|object| object.triangles).sum::<usize>());
    let surfaces = scene.surfaces().into_iter().filter(|_| with_materials).map(|surface| {
        let attributes: String =
            surface.attributes.iter().map(|(name, value)| format!(", {name} {value:?}")).collect();
        format!(
            "material {:?}{attributes}: {}, {:.0} mm³\n",
            surface.material,
            place(surface.bounds),
            surface.volume
        )
    });
    let plural = |count: usize| if count == 1 { "" } else { "s" };
    format!(
        "geometry: {objects} object{}, {triangles} triangle{}, {}\n",
        plural(objects),
        plural(triangles),
        place(bounds)
    ) + &surfaces.collect::<String>()
}

fn place(Bounds { min, max, .. }: Bounds) -> String {
    let shown = |length: f64| (length * 100.0).round() / 100.0 + 0.0;
    let ([width, depth, height], [x, y, z]) =
        ([0, 1, 2].map(|axis| shown(max[axis] - min[axis])), min.map(shown));
    format!("{width} × {depth} × {height} mm from [{x}, {y}, {z}]")
}

pub fn export(scene: &Scene, path: &Path) -> Result<()> {
    if scene.objects.is_empty() {
        output::note(format_args!("note: nothing is drawn, so {} is an empty model", path.display()));
    }
    let written = scene.to_glb().and_then(|model| write_atomically(path, &model));
    Ok(written.map_err(|cause| format!("{}: {cause}", path.display()))?)
}
