using FemPlate.Numerics;

namespace FemPlate.Materials;

/// <summary>An elastic layer of a plate, orthotropic in its own axes.</summary>
/// <param name="Thickness">Its thickness.</param>
/// <param name="Angle">From the element's first axis to its own, in radians about the normal.</param>
/// <param name="Moduli">E1, E2 and Poisson's ratio 12.</param>
/// <param name="ShearModuli">G12, G13 and G23.</param>
/// <param name="Expansion">Along its two axes, for each degree.</param>
internal sealed record Layer(double Thickness, double Angle, Vector3D Moduli, Vector3D ShearModuli, (double, double) Expansion);

/// <summary>Elastic layers from the lower face upwards, by classical lamination theory about the mid-surface.</summary>
internal sealed class Laminate
{
    /// <summary>
    /// The constants are the thickness, and then three groups: the layers' integrals with 1, z and z squared. Each has the stress
    /// of a degree under full restraint, and the modulus 11, 22, 33, 12, 13, 23.
    /// </summary>
    public const int Groups = 1, GroupSize = 9, Size = Groups + 3 * GroupSize;

    private const int ModulusInGroup = 3;
    private readonly double[] _constants = new double[Size];

    public Laminate(IReadOnlyList<Layer> layers)
    {
        double thickness = _constants[0] = layers.Sum(layer => layer.Thickness);
        double below = -thickness / 2;
        foreach (Layer layer in layers)
        {
            double[] own = Response(layer, layer.Angle);
            double above = below + layer.Thickness;
            for (int i = 0; i < 3 * GroupSize; i++)
            {
                int power = 1 + i / GroupSize;
                _constants[Groups + i] += (Math.Pow(above, power) - Math.Pow(below, power)) / power * own[i % GroupSize];
            }

            below = above;
        }

        const int Bending = Groups + 2 * GroupSize + ModulusInGroup;
        BendingStiffness = (_constants[Bending] + _constants[Bending + 1]) / 2;

        // The shear is found in the axes of the first layer, so that it does not depend on those of the element.
        double turn = layers[0].Angle;
        double along = ShearAlong(layers, turn), across = ShearAlong(layers, turn + Math.PI / 2);
        var (sin, cos) = Math.SinCos(turn);
        ShearStiffness =
            new(along * cos * cos + across * sin * sin, along * sin * sin + across * cos * cos, (along - across) * sin * cos);
    }

    /// <summary>The mean of those along the two axes.</summary>
    public double BendingStiffness { get; }

    /// <summary>The entries 11, 22 and 12 for transverse shear.</summary>
    public Vector3D ShearStiffness { get; }

    public void Write(Span<double> constants) => _constants.CopyTo(constants);

    /// <summary>One group for a unit thickness, in axes from which the layer's are turned by an angle.</summary>
    private static double[] Response(Layer layer, double angle)
    {
        var (e1, e2, nu) = layer.Moduli;
        double scale = 1 / (1 - nu * nu * e2 / e1);
        var (s, c) = Math.SinCos(angle);
        Vector3D Stress(Vector3D strain) =>
            new(scale * (e1 * strain.X + nu * e2 * strain.Y), scale * e2 * (nu * strain.X + strain.Y),
                layer.ShearModuli.X * strain.Z);

        // Each unit strain of the element, in the layer's axes.
        Vector3D x = new(c * c, s * s, -2 * s * c), y = new(s * s, c * c, 2 * s * c), xy = new(s * c, -s * c, c * c - s * s);
        Vector3D heat = Stress(new(layer.Expansion.Item1, layer.Expansion.Item2, 0));
        return
        [
            x.Dot(heat), y.Dot(heat), xy.Dot(heat),
            x.Dot(Stress(x)), y.Dot(Stress(y)), xy.Dot(Stress(xy)), x.Dot(Stress(y)), x.Dot(Stress(xy)), y.Dot(Stress(xy)),
        ];
    }

    /// <summary>
    /// From the energy of the shear stresses that balance bending in one direction. One layer gets 5/6 of its modulus times its
    /// thickness, and a sandwich the softness of its core.
    /// </summary>
    private static double ShearAlong(IReadOnlyList<Layer> layers, double direction)
    {
        double[] moduli = [.. layers.Select(layer => Response(layer, layer.Angle - direction)[ModulusInGroup])];
        double axial = 0, moment = 0, height = 0;
        foreach (var (layer, modulus) in layers.Zip(moduli))
        {
            axial += modulus * layer.Thickness;
            moment += modulus * layer.Thickness * (height + layer.Thickness / 2);
            height += layer.Thickness;
        }

        double z = -moment / axial, flow = 0, bending = 0, energy = 0;
        foreach (var (layer, modulus) in layers.Zip(moduli))
        {
            double t = layer.Thickness;
            var (sin, cos) = Math.SinCos(layer.Angle - direction);
            double flexibility = cos * cos / layer.ShearModuli.Y + sin * sin / layer.ShearModuli.Z;

            // Within the layer the shear flow is flow + b u + c u^2, with u from 0 to 1.
            double b = modulus * z * t, c = modulus * t * t / 2;
            energy += flexibility * t * (flow * flow + flow * b + (b * b + 2 * flow * c) / 3 + b * c / 2 + c * c / 5);
            bending += modulus * (Math.Pow(z + t, 3) - Math.Pow(z, 3)) / 3;
            flow += b + c;
            z += t;
        }

        return bending * bending / energy;
    }
}
