using System.Runtime.CompilerServices;
using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>
/// One-sided contact with Coulomb friction between a shoe and its track. An evaluation holds the set of touching points and
/// the pressures that friction acts on, and <see cref="Revise"/> renews both between iterations. That keeps the tangent
/// symmetric, and a converged state still obeys Coulomb's law with its own pressures.
/// </summary>
internal sealed class ShoeContact : IContact
{
    // Beyond these, in parts of the force and of the track's thickness, a change of the touching points needs a new tangent.
    private const double SmallTension = 2e-3, SmallOverlap = 1e-4;

    // In the tangent only: keeps a pad that rests on one line from tipping without limit.
    private const double Steadying = 1e-7;
    private readonly Shoe _shoe;
    private readonly TrackSurface _surface;
    private readonly Configuration _origin;
    private readonly Gradient _gradient = new();
    private readonly ContactState[] _trial, _committed;
    private readonly double[][] _shapes;
    private readonly double _level;
    private double _committedPosition, _committedForce;

    public ShoeContact(Shoe shoe, EquationSystem system)
    {
        _shoe = shoe;
        _origin = system.Committed;
        _surface = new TrackSurface(shoe.Track, system.Model);
        Points = ContactPoint.Of(shoe);
        _trial = new ContactState[Points.Length];
        _committed = new ContactState[Points.Length];
        _level = system.Model.Nodes[shoe.Pads[0].Node].Dot(shoe.Track.Up) + shoe.Track.Height;
        _shapes = Array.ConvertAll(Points, at =>
            Enumerable.Range(0, at.Pad.Modes).Select(m => at.Pad.Shape(m, at.S, at.Z)).ToArray());
        Load = new ContactLoad(this, false);
    }

    public ContactPoint[] Points { get; }

    public int TouchingSize => 2 * Points.Length;

    /// <summary>Where the shoe's centre is, along the track.</summary>
    public double Position { get; private set; }

    /// <summary>What presses the shoe down. At zero it is lifted.</summary>
    public double Force { get; private set; }

    /// <summary>The force on the shoe, and the contact forces on shoe and track.</summary>
    public Load Load { get; }

    /// <summary>The same without friction, finding the touching points at each evaluation: for a path follower.</summary>
    public Load Smooth => new ContactLoad(this, true);

    /// <summary>Starts a step from the committed state, dropping what an abandoned one left.</summary>
    public void Begin(double position, double force)
    {
        Position = position;
        Force = force;
        int seated = 0;
        foreach (ContactPoint point in Points)
        {
            seated += point.Seats ? 1 : 0;
        }

        for (int p = 0; p < Points.Length; p++)
        {
            ContactState setDown = Points[p].Seats ? new(true, 1.0 / seated, default) : default;
            _trial[p] = force == 0 ? default : _committedForce > 0 ? _committed[p] : setDown;
        }
    }

    /// <summary>Opens the points in tension and closes those that overlap; true if that calls for a new tangent.</summary>
    [MethodImpl(Jit.Kernel)]
    public bool Revise(Configuration shape)
    {
        double pressing = 0, tension = 0;
        bool closes = false;
        for (int p = 0; Force > 0 && p < Points.Length; p++)
        {
            double overlap = Overlap(p, shape), force = _trial[p].Closed ? Points[p].Stiffness * overlap : 0;
            bool closing = !_trial[p].Closed && overlap > SmallOverlap * _shoe.Track.Height;
            pressing += Math.Max(force, 0);
            tension += Math.Max(-force, 0);
            closes |= closing;
            _trial[p] = _trial[p] with { Closed = force > 0 || closing, Share = Math.Max(force, 0) };
        }

        for (int p = 0; pressing > 0 && p < Points.Length; p++)
        {
            _trial[p] = _trial[p] with { Share = _trial[p].Share / pressing };
        }

        return closes || tension > SmallTension * Force;
    }

    public void Commit(Configuration shape)
    {
        for (int p = 0; p < Points.Length; p++)
        {
            Overlap(p, shape);
            Vector3D slip = _trial[p].Closed ? Slip(p, shape) : default;
            _committed[p] = _trial[p] with { Slip = _shoe.ElasticSlip / Math.Max(slip.Length, _shoe.ElasticSlip) * slip };
        }

        _committedPosition = Position;
        _committedForce = Force;
    }

    /// <summary>What <see cref="Revise"/> changes, two numbers a point: 1 if it is closed, and its share.</summary>
    public void GetTouching(double[] touching)
    {
        for (int p = 0; p < Points.Length; p++)
        {
            touching[2 * p] = _trial[p].Closed ? 1 : 0;
            touching[2 * p + 1] = _trial[p].Share;
        }
    }

    public void SetTouching(double[] touching)
    {
        for (int p = 0; p < Points.Length; p++)
        {
            _trial[p] = _trial[p] with { Closed = touching[2 * p] > 0, Share = touching[2 * p + 1] };
        }
    }

    public ShoeState Save() => new(_committedPosition, _committedForce, [.. _committed]);

    public void Restore(ShoeState state)
    {
        state.Points.CopyTo(_committed, 0);
        _committedPosition = state.Position;
        _committedForce = state.Force;
        Begin(state.Position, state.Force);
    }

    /// <summary>The force with which a point presses on the track.</summary>
    public double Pressing(int point, Configuration shape) =>
        _trial[point].Closed ? Points[point].Stiffness * Overlap(point, shape) : 0;

    /// <summary>Also moves the surface's spot under the point.</summary>
    [MethodImpl(Jit.Kernel)]
    private double Overlap(int p, Configuration shape)
    {
        var (pad, s, z, _, _) = Points[p];
        _surface.MoveTo(Position + pad.Offset + s, z);
        double face = _level + Points[p].Gap;
        for (int mode = 0; mode < pad.Modes; mode++)
        {
            face += _shapes[p][mode] * shape.Displacements[pad.FreedomOf(mode)];
        }

        return _surface.Height(shape) - face;
    }

    /// <summary>The slip if the point under the surface's spot had stuck throughout the step.</summary>
    private Vector3D Slip(int p, Configuration shape) =>
        _committed[p].Slip
            + (_committedForce > 0 ? Position - _committedPosition : 0) * _shoe.Track.Along - _surface.Drift(_origin, shape);

    [MethodImpl(Jit.Kernel)]
    private void Evaluate(Configuration shape, bool smooth, double[]? forces, BlockMatrix? stiffness)
    {
        if (Force == 0)
        {
            return;
        }

        for (int p = 0; p < Points.Length; p++)
        {
            double overlap = smooth || _trial[p].Closed ? Overlap(p, shape) : 0;
            if (smooth ? overlap <= 0 : !_trial[p].Closed)
            {
                continue;
            }

            var (pad, _, _, spring, _) = Points[p];
            _surface.HeightGradient(shape, _gradient);
            for (int mode = 0; mode < pad.Modes; mode++)
            {
                _gradient.Add(pad.FreedomOf(mode), -_shapes[p][mode]);
            }

            double pressing = smooth ? spring * overlap : _trial[p].Share * Force;
            if (stiffness is null)
            {
                _gradient.AddTo(forces!, -spring * overlap);
            }
            else
            {
                _gradient.AddSpring(stiffness, spring);
                _surface.AddArmStiffness(shape, pressing, stiffness);
            }

            if (!smooth && _shoe.Friction * pressing > 0)
            {
                AddFriction(Slip(p, shape), _shoe.Friction * pressing, shape, forces, stiffness);
            }
        }

        foreach (Pad pad in _shoe.Pads)
        {
            AddPad(pad, shape, forces, stiffness);
        }
    }

    private void AddFriction(Vector3D slip, double limit, Configuration shape, double[]? forces, BlockMatrix? stiffness)
    {
        double spring = limit / Math.Max(slip.Length, _shoe.ElasticSlip);
        if (stiffness is null)
        {
            _surface.DriftGradient(shape, slip, _gradient);
            _gradient.AddTo(forces!, spring);
            return;
        }

        // A sliding point resists only a change of direction.
        bool slides = slip.Length > _shoe.ElasticSlip;
        _surface.DriftGradient(shape, slides ? slip.Unit.Cross(_shoe.Track.Up) : _shoe.Track.Across, _gradient);
        _gradient.AddSpring(stiffness, spring);
        if (!slides)
        {
            _surface.DriftGradient(shape, _shoe.Track.Along, _gradient);
            _gradient.AddSpring(stiffness, spring);
        }
    }

    private void AddPad(Pad pad, Configuration shape, double[]? forces, BlockMatrix? stiffness)
    {
        double steadying = Steadying * _shoe.Modulus * pad.Width * pad.Length;
        for (int mode = 0; mode < pad.Modes; mode++)
        {
            int freedom = pad.FreedomOf(mode);
            _gradient.Clear();
            _gradient.Add(freedom, 1);
            if (stiffness is null)
            {
                forces![freedom] -= mode == 0 ? Force / _shoe.Pads.Length : pad.Stiffness(mode) * shape.Displacements[freedom];
            }
            else
            {
                _gradient.AddSpring(stiffness, pad.Stiffness(mode) + steadying * (mode == 0 ? 1 : pad.Length * pad.Length / 12));
            }
        }
    }

    /// <summary>Contact is not proportional to anything, so it belongs among a stage's constant loads.</summary>
    private sealed record ContactLoad(ShoeContact Contact, bool IsSmooth) : Load
    {
        public override void AddForce(Configuration configuration, double scale, double[] force) =>
            Contact.Evaluate(configuration, IsSmooth, force, null);

        public override void AddStiffness(Configuration configuration, double scale, BlockMatrix stiffness) =>
            Contact.Evaluate(configuration, IsSmooth, null, stiffness);
    }
}
