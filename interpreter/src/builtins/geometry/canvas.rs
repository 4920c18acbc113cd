//! Puts objects into the drawing within the limits, and turns the drawing into a scene.

use crate::diagnostics::{Abort, Code, Result};
use crate::eval::{Call, Machine};
use crate::geometry::drawing::{Node, Piece};
use crate::geometry::{Object, Scene, Shape};
use crate::limits::Limit;
use crate::source::Span;

/// From here on, a coordinate's last bit is an eighth of a millimetre or more.
const COARSE: f64 = (1 << 20) as f64;

/// What a script has made, and the error that cut it short if the kernel catches that.
struct Drawn {
    pieces: Vec<Piece>,
    caught: Option<Abort>,
    has_begun: bool,
}

impl Drawn {
    fn by<'a>(
        machine: &mut Machine<'a>,
        span: Span,
        work: impl FnOnce(&mut Machine<'a>) -> Result<()>,
    ) -> Result<Self> {
        machine.configurator.drawing.begin_group(span);
        let stop = work(machine).err();
        let has_begun = machine.configurator.drawing.objects > 0;
        let (pieces, unended) = std::mem::take(&mut machine.configurator.drawing).finish();
        match stop {
            Some(abort) if abort.caught_trap().is_none() => return Err(abort),
            Some(_) => {}
            None => unended
                .into_iter()
                .for_each(|span| machine.report.remark(span, "this group has no `EndObjGroup`".into())),
        }
        Ok(Self { pieces, caught: stop, has_begun })
    }

    /// Outside a product, an error before the first object ends the run.
    fn alone(self, machine: &mut Machine) -> Result<Vec<Piece>> {
        match self.caught {
            Some(abort) if !self.has_begun => return Err(abort),
            // The kernel draws again when a mesh has arrived, and only then logs the error.
            Some(ref abort)
                if self.pieces.iter().any(|piece| matches!(*piece.shape, Shape::ExternalMesh { .. })) =>
            {
                machine.report.add_abort(abort, Code::Uncoded)
            }
            _ => {}
        }
        Ok(self.into_pieces(machine))
    }

    fn into_pieces(self, machine: &mut Machine) -> Vec<Piece> {
        if let Some(abort) = &self.caught
            && let Some(trap) = abort.caught_trap()
        {
            machine.report.remark(abort.span(), format!("{trap}, so the geometry ends here"));
        }
        self.pieces
    }
}

/// Reports on the `boundingGeometry` script that `work` runs. Any error gives that up.
pub(crate) fn draw_bounds<'a>(
    machine: &mut Machine<'a>,
    span: Span,
    work: impl FnOnce(&mut Machine<'a>) -> Result<()>,
) -> Result<()> {
    machine.configurator.draws_bounds = true;
    let drawn = Drawn::by(machine, span, work);
    machine.configurator.draws_bounds = false;
    drawn?.caught.map_or(Ok(()), Err)
}

/// The scene of the geometry script that `work` runs.
pub(crate) fn draw<'a>(
    machine: &mut Machine<'a>,
    span: Span,
    work: impl FnOnce(&mut Machine<'a>) -> Result<()>,
) -> Result<Scene> {
    let pieces = Drawn::by(machine, span, work)?.alone(machine)?;
    scene(machine, &pieces)
}

/// As [`draw`], after a user's change or for a preview. The kernel gives those up at any error.
pub(crate) fn draw_or_give_up<'a>(
    machine: &mut Machine<'a>,
    span: Span,
    work: impl FnOnce(&mut Machine<'a>) -> Result<()>,
) -> Result<Scene> {
    let Drawn { pieces, caught, .. } = Drawn::by(machine, span, work)?;
    caught.map_or_else(|| scene(machine, &pieces), Err)
}

/// As [`draw`], for a component of a product. The kernel does not look at the materials of a script that was cut short.
pub(crate) fn draw_in_product<'a>(
    machine: &mut Machine<'a>,
    span: Span,
    work: impl FnOnce(&mut Machine<'a>) -> Result<()>,
) -> Result<Scene> {
    let drawn = Drawn::by(machine, span, work)?;
    let is_cut_short = drawn.caught.is_some();
    let pieces = drawn.into_pieces(machine);
    let reported = machine.report.len();
    let scene = scene(machine, &pieces)?;
    if is_cut_short {
        machine.report.withdraw_all(reported, Code::MissingMaterial);
    }
    Ok(scene)
}

fn scene(machine: &mut Machine, pieces: &[Piece]) -> Result<Scene> {
    let (mut scene, mut text_bytes) = (Scene::default(), 0);
    for piece in pieces {
        let attributes = piece
            .modifiers
            .attributes
            .iter()
            .map(|(name, value)| size_of::<[String; 2]>() + name.len() + value.len());
        text_bytes += piece.material().len() + attributes.sum::<usize>();
        machine.budget.allow_showing(text_bytes, piece.span)?;
        let mut mesh = piece.placed_mesh();
        // Far from the origin, 32 bits are too few for a small shape.
        mesh.points.iter_mut().for_each(|point| {
            *point = point.map(|length| if length.abs() < COARSE { length } else { f64::from(length as f32) })
        });
        if !mesh.points.iter().all(|point| point.as_vec3().is_finite()) {
            machine.report.remark(
                piece.span,
                "this object has a coordinate that is not finite, and is left out".into(),
            );
            machine.release.unpredictable(
                "Roomle's kernel passes on such coordinates, and spoils other objects of that material",
                piece.span,
            );
            continue;
        }
        if piece.lacks_material() {
            machine.report.add(
                Code::MissingMaterial,
                piece.span,
                "this object has no material; `SetObjSurface` gives it one",
            );
        }
        scene.objects.extend(Object::new(piece, mesh));
    }
    Ok(scene)
}

/// Whether the limits leave room for so much more.
pub(super) fn allow(machine: &mut Machine, objects: usize, triangles: usize, span: Span) -> Result<()> {
    let (drawing, limits) = (&machine.configurator.drawing, machine.budget.limits);
    if drawing.objects.saturating_add(objects) > limits.objects {
        return Err(Limit::Objects(limits.objects).at(span));
    }
    if drawing.triangles.saturating_add(triangles) > limits.triangles {
        return Err(Limit::Triangles(limits.triangles).at(span));
    }
    Ok(())
}

/// Makes the node the last object, which modifiers work on.
pub(super) fn add(machine: &mut Machine, node: Node, span: Span) -> Result<()> {
    allow(machine, node.objects, node.triangles, span)?;
    machine.configurator.drawing.objects += node.objects;
    machine.configurator.drawing.triangles += node.triangles;
    machine.configurator.drawing.push(node);
    Ok(())
}

/// The last object or group in the innermost open group. The kernel mostly says nothing if there is none.
pub(super) fn last<'m>(machine: &'m mut Machine, call: Call, code: Option<Code>) -> Option<&'m mut Node> {
    if machine.configurator.drawing.last().is_none() {
        let message = format!("`{}` has no object before it in its group", call.name);
        match code {
            Some(code) => machine.report.add(code, call.span, message),
            None => machine.report.remark(call.span, message),
        }
    }
    machine.configurator.drawing.last()
}
