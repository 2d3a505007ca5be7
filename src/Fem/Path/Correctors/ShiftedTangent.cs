using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>
/// Factorises a tangent with springs to the ground that are just stiff enough to leave no negative pivot. Where a buckle snaps
/// through, its corrections lead to the next stable state.
/// </summary>
internal sealed class ShiftedTangent
{
    // Times E t over the number of nodes: about a hundredth of the stiffness, per node, with which a panel a hundred
    // thicknesses wide resists bulging.
    private const double LeastShare = 1e-4;

    // The search starts this many times below the last shift, rises by this factor, and gives up at this multiple of the least.
    private const double Retreat = 8;
    private const double Rise = 4;
    private const double Hopeless = 1e9;

    private readonly EquationSystem _system;
    private readonly double _least;
    private readonly Func<bool> _isDefinite;
    private double _shift;

    public ShiftedTangent(EquationSystem system)
    {
        ShellSection thinnest = system.Model.Elements.MinBy(element => element.Section.Thickness)!.Section;
        _isDefinite = () => system.Solver.Factorize(system.Tangent, system.Held) && system.Solver.NegativePivots == 0;
        _system = system;
        _least = LeastShare * thinnest.Material.E * thinnest.Thickness / system.Model.Nodes.Count;
    }

    /// <summary>Whether the last factorisation needed springs, so that its state is unstable.</summary>
    public bool IsShifted => _shift > 0;

    public void Reset() => _shift = 0;

    /// <summary>Factorises the system's tangent, which keeps the springs. False if none are stiff enough.</summary>
    public bool Factorize() => Factorize(_isDefinite);

    /// <summary>The same with a factorisation of the caller's own, which says whether it finds the tangent stable.</summary>
    public bool Factorize(Func<bool> isStable)
    {
        double added = 0;
        _shift = _shift > 2 * _least ? _shift / Retreat : 0;
        while (_shift < Hopeless * _least)
        {
            if (IsShifted)
            {
                AddSprings(_shift - added);
            }

            added = _shift;
            if (isStable())
            {
                return true;
            }

            _shift = Math.Max(Rise * _shift, _least);
        }

        return false;
    }

    private void AddSprings(double stiffness)
    {
        BlockMatrix tangent = _system.Tangent;
        for (int node = 0; node < tangent.Nodes; node++)
        {
            int block = tangent.Offset(node, node);
            for (int axis = Freedom.X; axis <= Freedom.Z; axis++)
            {
                tangent.Values[block + BlockMatrix.Size * axis + axis] += stiffness;
            }
        }
    }
}
