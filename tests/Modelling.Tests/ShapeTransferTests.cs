namespace FemPlate.Modelling.Tests;

public class ShapeTransferTests
{
    [Fact]
    public void A_linear_field_is_carried_exactly_between_meshes_of_welded_plates()
    {
        var section = new PlateSection("plates", 10, new ShellMaterial(210000, 0.3));
        Mesh Meshed(double refine) => new Structure()
            .Weld(
                new Plate(section, default, (900, 0, 0), (0, 400, 0)),
                new Plate(section, (0, 400, -90), (900, 0, 0), (0, 0, 180)))
            .Mesh(refine);
        static Xyz Field(Xyz point) => (1 + point.Y / 100, point.X / 300 - point.Z / 50, 2);
        Mesh other = Meshed(0.7);

        Shape carried = new Shape(Meshed(1), Field).On(other);

        Assert.All(other.Nodes, node => Assert.Equal(0, (carried[node] - Field(node.Position)).Length, 1e-6));
    }
}
