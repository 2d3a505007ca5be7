using System.Globalization;
using System.Text;

namespace FemPlate.Formats;

/// <summary>The index that makes <see cref="Hdf5File"/> a time series for ParaView and meshio. It holds no user's text.</summary>
internal static class XdmfFile
{
    public const string Name = "results.xdmf";

    public static string Create(FieldSeries series)
    {
        string nodes = Text(series.Mesh.Coordinates.Length / 3), elements = Text(series.Mesh.Parts.Length);

        // Each grid names the mesh anew: not all of ParaView's readers follow an XInclude.
        string mesh = $"        <Topology TopologyType=\"Quadrilateral\" NumberOfElements=\"{elements}\">"
            + Item(elements + " 4", "Int", "4", "mesh/connectivity") + "</Topology>\n"
            + $"        <Geometry GeometryType=\"XYZ\">{Item(nodes + " 3", "Float", "8", "mesh/coordinates")}</Geometry>\n"
            + Attribute("part", "Scalar", "Cell", Item(elements, "Int", "4", "mesh/part"));
        var grids = new StringBuilder();
        foreach (var snapshot in series.Snapshots)
        {
            string name = FieldSeries.NameOf(snapshot);
            grids.Append("      <Grid Name=\"" + name + "\" GridType=\"Uniform\">\n");
            grids.Append("        <Time Value=\"" + Text(snapshot.Number) + "\"/>\n").Append(mesh);
            foreach (var field in snapshot.Fields)
            {
                string path = $"{series.Group}/{name}/{field.Name}";
                grids.Append(field.AtNodes
                    ? Attribute(field.Name, "Vector", "Node", Item(nodes + " 3", "Float", "4", path))
                    : Attribute(field.Name, "Scalar", "Cell", Item(elements, "Float", "4", path)));
            }

            grids.Append("      </Grid>\n");
        }

        return $"""
            <?xml version="1.0" encoding="utf-8"?>
            <!-- {Product.Name} {Product.Version}, format {Product.ResultFormat} -->
            <Xdmf Version="3.0">
              <Domain>
                <Grid Name="{series.Group}" GridType="Collection" CollectionType="Temporal">
            {grids}    </Grid>
              </Domain>
            </Xdmf>

            """;
    }

    private static string Attribute(string name, string type, string center, string item) =>
        $"        <Attribute Name=\"{name}\" AttributeType=\"{type}\" Center=\"{center}\">{item}</Attribute>\n";

    private static string Item(string dimensions, string type, string bytes, string path) =>
        $"<DataItem Dimensions=\"{dimensions}\" NumberType=\"{type}\" Precision=\"{bytes}\" Format=\"HDF\">"
        + $"{Hdf5File.Name}:/{path}</DataItem>";

    private static string Text(int number) => number.ToString(CultureInfo.InvariantCulture);
}
