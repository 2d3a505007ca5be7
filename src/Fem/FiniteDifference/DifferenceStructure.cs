using System.Runtime.CompilerServices;
using FemPlate.Materials;
using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>A <see cref="DifferenceModel"/> in motion, for dynamic relaxation.</summary>
internal sealed class DifferenceStructure : IRelaxable
{
    // The masses allow for slopes that grow by this much before they are found anew.
    private const double SlopeMargin = 0.003;

    private readonly DifferenceModel _model;
    private readonly int[] _starts, _unknowns;
    private readonly double[] _weights, _sizes, _strains, _forces, _bounds, _reach, _load, _standing, _committed;
    private readonly SlopeProduct[] _products;
    private double _startDisplacement;

    /// <summary>Sets up a model at rest. A linear one is elastic, and has no second-order strains.</summary>
    public DifferenceStructure(DifferenceModel model, bool linear = false)
    {
        _model = model;
        var rows = model.Rows.ConvertAll(row =>
            row.Terms.GroupBy(term => term.Unknown, term => term.Weight).Select(
                same => (same.Key, Weight: same.Sum())).ToArray());
        _starts = new int[rows.Count + 1];
        for (int r = 0; r < rows.Count; r++)
        {
            _starts[r + 1] = _starts[r] + rows[r].Length;
        }

        _unknowns = [.. rows.SelectMany(row => row, (_, term) => term.Key)];
        _weights = [.. rows.SelectMany(row => row, (_, term) => term.Weight)];
        _sizes = Array.ConvertAll(_weights, Math.Abs);
        _strains = new double[rows.Count];
        _forces = new double[rows.Count];
        _bounds = new double[rows.Count];
        _reach = new double[rows.Count];
        Held = [.. model.Held];
        Trial = new double[Held.Length];
        _committed = new double[Held.Length];
        _load = new double[Held.Length];
        _standing = new double[Held.Length];
        Raise(model.Load);
        _products = linear ? [] : [.. model.Products];
        Plates = [.. model.Plates.Select(plate => new PlateStresses(plate, linear))];
        Fibres = new FibreStresses([.. model.Fibres], linear);
    }

    public bool[] Held { get; }

    public Drive Drive => Drive.Loads;

    /// <summary>The unknowns in the trial state.</summary>
    public double[] Trial { get; }

    public double[][] TrialArrays => [Trial];

    public IJournal? Journal { get; init; }

    public PlateStresses[] Plates { get; }

    public FibreStresses Fibres { get; }

    /// <summary>Chooses the load that the factor scales from here on.</summary>
    public void Raise(Difference load)
    {
        Array.Clear(_load);
        Array.ForEach(load.Terms, term => _load[term.Unknown] += term.Weight);
        _startDisplacement = Vectors.Dot(_load, Trial);
    }

    /// <summary>Keeps the load that was raised, at a factor of 1, beside those that follow.</summary>
    public void KeepLoad() => Vectors.AddScaled(_standing, 1, _load);

    /// <summary>A row's value in the trial state.</summary>
    public double Strain(int row) => _strains[row];

    /// <summary>The force with which the supports hold each unknown in the trial state; zero where it is free.</summary>
    public double[] Reactions(double factor)
    {
        var reactions = new double[Held.Length];
        Spread(_forces, _weights, 1, reactions);
        return [.. reactions.Select((force, i) => Held[i] ? force - factor * _load[i] - _standing[i] : 0)];
    }

    public void Restart(double[] motion, double factor)
    {
        _committed.CopyTo(Trial, 0);
        Advance(motion);
    }

    public void Advance(double[] motion) => Vectors.AddScaled(Trial, 1, motion);

    [MethodImpl(Jit.Kernel)]
    public void Residual(double[] unbalanced, double[] scaledLoad)
    {
        for (int r = 0; r < _strains.Length; r++)
        {
            double sum = 0;
            for (int k = _starts[r]; k < _starts[r + 1]; k++)
            {
                sum += _weights[k] * Trial[_unknowns[k]];
            }

            _strains[r] = sum;
            _forces[r] = 0;
        }

        foreach ((int strain, double factor, Slope first, Slope second) in _products)
        {
            _strains[strain] += factor * (Total(first) * Total(second) - first.Initial * second.Initial);
        }

        foreach (PlateStresses plate in Plates)
        {
            plate.Respond(_strains, _forces);
        }

        Fibres.Respond(_strains, _forces);
        foreach ((int strain, double factor, Slope first, Slope second) in _products)
        {
            _forces[first.Row] += factor * _forces[strain] * Total(second);
            _forces[second.Row] += factor * _forces[strain] * Total(first);
        }

        Spread(_forces, _weights, -1, unbalanced);
        Vectors.AddScaled(unbalanced, 1, _standing);
        _load.CopyTo(scaledLoad, 0);
    }

    /// <summary>Gershgorin's sums, by the steps of <see cref="Residual"/> with every term made positive.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Bound(double[] stiffness)
    {
        for (int r = 0; r < _reach.Length; r++)
        {
            _reach[r] = 0;
            _bounds[r] = 0;
            for (int k = _starts[r]; k < _starts[r + 1]; k++)
            {
                _reach[r] += Held[_unknowns[k]] ? 0 : _sizes[k];
            }
        }

        foreach ((int strain, double factor, Slope first, Slope second) in _products)
        {
            _reach[strain] += Math.Abs(factor) * (Steepest(second) * _reach[first.Row] + Steepest(first) * _reach[second.Row]);
        }

        foreach (PlateStresses plate in Plates)
        {
            plate.Bound(_reach, _bounds);
        }

        Fibres.Bound(_reach, _bounds);
        foreach ((int strain, double factor, Slope first, Slope second) in _products)
        {
            _bounds[first.Row] += Math.Abs(
                factor) * (Steepest(second) * _bounds[strain] + Math.Abs(_forces[strain]) * _reach[second.Row]);
            _bounds[second.Row] += Math.Abs(
                factor) * (Steepest(first) * _bounds[strain] + Math.Abs(_forces[strain]) * _reach[first.Row]);
        }

        Spread(_bounds, _sizes, 1, stiffness);
    }

    public Equilibrium Inspect(double factor)
    {
        double plastic = _model.Fibres.Select((_, f) => Fibres.PlasticStrain(f)).DefaultIfEmpty().Max(), tensile = 0;
        foreach ((PlatePoints plate, PlateStresses stresses) in _model.Plates.Zip(Plates))
        {
            foreach ((int p, (int[] rows, _)) in plate.Points.Index())
            {
                (double x, double y, double shear) = (_strains[rows[0]], _strains[rows[1]], _strains[rows[2]]);
                tensile = Math.Max(tensile, (x + y + double.Hypot(x - y, shear)) / 2);
                plastic = Math.Max(plastic, stresses.State(p, SectionConstants.LargestPlasticStrain));
            }
        }

        return new Equilibrium
        {
            Factor = factor,
            Displacement = Vectors.Dot(_load, Trial) - _startDisplacement,
            PlasticStrain = plastic,
            MembraneStrain = tensile,
        };
    }

    public void Commit()
    {
        Trial.CopyTo(_committed, 0);
        Array.ForEach(Plates, plate => plate.Commit());
        Fibres.Commit();
    }

    [MethodImpl(Jit.Inline)]
    private double Total(Slope slope) => slope.Initial + _strains[slope.Row];

    [MethodImpl(Jit.Inline)]
    private double Steepest(Slope slope) => Math.Abs(Total(slope)) + SlopeMargin;

    /// <summary>From the rows back to the unknowns: the transpose of the differences.</summary>
    [MethodImpl(Jit.Kernel)]
    private void Spread(double[] byRow, double[] terms, double sign, double[] byUnknown)
    {
        Array.Clear(byUnknown);
        for (int r = 0; r < byRow.Length; r++)
        {
            double value = sign * byRow[r];
            for (int k = _starts[r]; k < _starts[r + 1]; k++)
            {
                byUnknown[_unknowns[k]] += terms[k] * value;
            }
        }
    }
}
