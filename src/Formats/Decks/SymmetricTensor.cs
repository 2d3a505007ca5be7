using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>A stress or a strain in the global axes, in the order of a deck.</summary>
/// <param name="Direct">xx, yy, zz.</param>
/// <param name="Shear">xy, xz, yz.</param>
internal readonly record struct SymmetricTensor(Xyz Direct, Xyz Shear)
{
    /// <summary>From the components 11, 22 and 12 along two directions at right angles.</summary>
    public static SymmetricTensor Of(PlaneStress plane, Xyz first, Xyz second)
    {
        double At(Axis i, Axis j) =>
            plane.S11 * first[i] * first[j] + plane.S22 * second[i] * second[j]
                + plane.S12 * (first[i] * second[j] + second[i] * first[j]);
        return new(
            new(At(Axis.X, Axis.X), At(Axis.Y, Axis.Y), At(Axis.Z, Axis.Z)),
            new(At(Axis.X, Axis.Y), At(Axis.X, Axis.Z), At(Axis.Y, Axis.Z)));
    }

    /// <summary>From the components in an element's own axes.</summary>
    public static SymmetricTensor Of(PlaneStress plane, Element element) =>
        Of(plane, element.FirstAxis, element.Normal.Cross(element.FirstAxis));

    /// <summary>The same, once the element has moved. Its axes turn as its corners do.</summary>
    public static SymmetricTensor Of(PlaneStress plane, Element element, Func<Node, Xyz> displacement)
    {
        Xyz At(int corner) => element.Nodes[corner].Position + displacement(element.Nodes[corner]);
        var (along, across) = element.Corners == 3
            ? (At(1) - At(0), At(2) - At(0))
            : (At(1) + At(2) - At(0) - At(3), At(2) + At(3) - At(0) - At(1));
        return Of(plane, along.Unit, along.Cross(across).Cross(along).Unit);
    }

    public static SymmetricTensor InitialStressOf(Element element) => Of(element.InitialStress, element);

    /// <summary>
    /// The stress that is linear through the thickness, at the lower face (-1), the middle or the upper face (1).
    /// </summary>
    public static PlaneStress AtFace(PlaneStress membrane, PlaneStress bending, int face) =>
        new(membrane.S11 + face * bending.S11, membrane.S22 + face * bending.S22, membrane.S12 + face * bending.S12);

    /// <summary>The components 11, 22 and 12 along two directions at right angles.</summary>
    public PlaneStress InPlane(Xyz first, Xyz second) =>
        new(first.Dot(Times(first)), second.Dot(Times(second)), first.Dot(Times(second)));

    private Xyz Times(Xyz v) => new(
        Direct.X * v.X + Shear.X * v.Y + Shear.Y * v.Z,
        Shear.X * v.X + Direct.Y * v.Y + Shear.Z * v.Z,
        Shear.Y * v.X + Shear.Z * v.Y + Direct.Z * v.Z);
}
