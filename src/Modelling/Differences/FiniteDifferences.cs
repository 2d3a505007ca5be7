using FemPlate.Fem;

namespace FemPlate.Modelling;

/// <summary>
/// A plate or a box by Marguerre's equations on interlacing meshes, solved by dynamic relaxation. It shares nothing with the
/// shell element, and so checks it. It finds no critical load, and does not look for bifurcations.
/// </summary>
public sealed class FiniteDifferences
{
    // Tighter than for shells: the forces that bend a nearly flat plate are tiny beside those in its plane.
    private const double Tolerance = 2e-6, LinearTolerance = 1e-6;

    private readonly DifferenceCells _cells = new();
    private readonly Difference _supports;
    private readonly Xyz _direction;

    // The force that is reported, and the one along the direction. They differ for a plate that is loaded only across.
    private readonly double _force, _along;
    private readonly BoxUnknowns? _box;

    /// <summary>Lays out a plate.</summary>
    public FiniteDifferences(DifferencePlate plate)
    {
        MeshLimit.Check((double)plate.Stations.Count * plate.Sheet.Lines.Count);
        _supports = PlateUnknowns.Lay(plate, _cells);
        _direction = (-1, 0, 0);
        _along = plate.Force;
        _force = ModellingException.Positive(plate.Force == 0 ? plate.TransverseForce : plate.Force, "The force");
    }

    /// <summary>Lays out a box: x along it, y up from the bottom flange, z from the web to the middle.</summary>
    public FiniteDifferences(DifferenceBox box)
    {
        MeshLimit.Check(box.Stations.Count * (2.0 * box.Top.Lines.Count + box.Web.Lines.Count));
        _box = new BoxUnknowns(box, _cells);
        _supports = _box.Supports;
        _direction = (0, -1, 0);
        _along = box.Force;
        _force = ModellingException.Positive(box.Force, "The force");
    }

    /// <summary>The cells, as a mesh to choose nodes and elements from.</summary>
    public Mesh Mesh => _cells.Mesh;

    /// <summary>The unknowns.</summary>
    public int Equations => _cells.Model.Held.Count(held => !held);

    /// <summary>
    /// Of a box, at each station between the supports: the mean elastic stress of the top flange's plate over that at its edge.
    /// Empty for a plate, or if cancelled.
    /// </summary>
    public IReadOnlyList<(double Station, double Ratio)> EffectiveWidths(CancellationToken cancellation = default)
    {
        var elastic = new DifferenceStructure(_cells.Model, linear: true);
        var corrector = new RelaxationCorrector(elastic, LinearTolerance);
        if (_box is not { Top: var top } || !corrector.Iterate(new Aim(1, StepControl.Load), cancellation))
        {
            return [];
        }

        double nu = top.Section.Material.Nu;
        double Stress(int i, int j) => elastic.Strain(top.Strains(i, j).X) + nu * elastic.Strain(top.Strains(i, j).Y);
        double Ratio(int i) => top.Ys.Select((_, j) => top.Across(j) * Stress(i, j)).Sum() / (top.Ys[^1] * Stress(i, 0));
        return [.. Enumerable.Range(0, top.Xs.Count).Where(i => !_box.AtEnd(i)).Select(i => (top.Xs[i], Ratio(i)))];
    }

    /// <summary>Raises the force until the structure fails. <see cref="State.Displacement"/> is that of the force.</summary>
    /// <param name="stepping">
    /// The end of the path, and its first step, which must be given. The displacement is always stepped.
    /// </param>
    /// <param name="record">What keeps the states, with its probes.</param>
    /// <param name="machine">What it runs on.</param>
    /// <param name="cancellation">Ends the path with what it has reached.</param>
    public Collapse Collapse(
        Stepping stepping, Recorder? record = null, Machine? machine = null, CancellationToken cancellation = default)
    {
        record ??= new Recorder();
        stepping = stepping with { Control = Control.Displacement };
        var structure = new DifferenceStructure(_cells.Model) { Journal = machine?.Journal };
        _cells.Structure = structure;
        void Record(PathPoint point)
        {
            Xyz reaction = _supports.In(structure.Reactions(point.Factor)) * _direction;
            _cells.Sums = Resultants.None with { Force = point.Factor * _along * _direction, ReactionForce = reaction };
            State state = State.Of(point);
            record.Add(state with { Displacement = state.Displacement / _force, LargestStrain = state.MembraneStrain }, _cells);
        }

        PathSettings settings = stepping.Settings(stepping.FirstStep ?? 0) with
        {
            Tolerance = Tolerance,
            EndDisplacement = stepping.EndDisplacement * _force,
        };
        var (preload, preloaded) = Preload(structure, settings, cancellation);
        Record(PathPoint.Start);
        if (preload.Ending != Ending.EndFactor)
        {
            return new Collapse(Verdict.OfConstantLoads(preloaded, preload), record, preload.Iterations);
        }

        var leg = Leg.Of(PathFollower.Follow(structure, settings, Record, cancellation));
        return new Collapse(new Verdict(record.States, leg, stepping), record, preload.Iterations + leg.Iterations);
    }

    private (Leg Leg, List<State> States) Preload(
        DifferenceStructure structure, PathSettings settings, CancellationToken cancellation)
    {
        const double FirstShare = 0.25;
        List<State> states = [];
        if (_cells.Model.ConstantLoad.Terms.Length == 0)
        {
            return (new Leg(Ending.EndFactor, 0, []), states);
        }

        var whole = new PathSettings(StepControl.Displacement, FirstShare)
        {
            EndFactor = 1,
            Tolerance = settings.Tolerance,
            LoadDrop = settings.LoadDrop,
            StrainLimit = settings.StrainLimit,
            MaxSteps = settings.MaxSteps,
        };
        structure.Raise(_cells.Model.ConstantLoad);
        var leg = Leg.Of(PathFollower.Follow(structure, whole, point => states.Add(State.Of(point)), cancellation));
        structure.KeepLoad();
        structure.Raise(_cells.Model.Load);
        return (leg, states);
    }
}
