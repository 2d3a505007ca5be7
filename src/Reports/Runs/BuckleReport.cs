using FemPlate.Analytical;
using FemPlate.Formats;
using FemPlate.Girders;

namespace FemPlate.Reports;

/// <summary>The report of an elastic buckling analysis.</summary>
internal static class BuckleReport
{
    private const int MostDrawn = 12;

    public static string Create(ModelFile model, BucklingResult result)
    {
        var loads = result.Factors;
        var scale = LoadScale.Of(result);
        string lowest = loads.Count > 0 ? scale.Short(loads[0]) : "none";
        var page = new HtmlPage(model.Name, $"Elastic buckling analysis of a model of kind \"{model.Kind}\"").Facts(
            new Fact("Critical load", lowest, "elastic, without imperfection"),
            new Fact("Modes", Digits.Whole(loads.Count), "confirmed by a count of pivots"),
            ReportSections.Size(result.Elements, result.Equations, result.Seconds, result.MeshError));
        if (model.Model is PlateGirder girder)
        {
            page.Girder(girder, loads.Count > 0 ? loads[0] : null, null, []);
        }

        List<string[]> rows = [];
        List<Figure> figures = [];
        for (int mode = 0; mode < loads.Count; mode++)
        {
            rows.Add([Digits.Whole(mode + 1), Digits.Significant(loads[mode], 5), Digits.Fixed(loads[mode] / loads[0], 3)]);
            if (mode < MostDrawn)
            {
                figures.Add(new Figure(Shape(result, mode), $"Mode {mode + 1}: {scale.Full(loads[mode])}."));
            }
        }

        return page.Heading("Critical loads").Table(["Mode", scale.Title, "Over the lowest"], rows)
            .Convergence(result.Convergence, scale)
            .Heading(loads.Count > MostDrawn ? $"The first {MostDrawn} mode shapes" : "Mode shapes")
            .View(new Scene().Modes("Buckling modes", result.Mesh, result.Shapes, mode => scale.Full(loads[mode])))
            .Figures(figures)
            .Assumptions(result.Assumptions).Model(model)
            .Citation("linear buckling analysis", model.Name, result.Elements, $"critical load {lowest}")
            .ToString();
    }

    private static string Shape(BucklingResult result, int mode)
    {
        float[] shape = result.Shapes[mode];
        bool alone = result.Shapes.Count == 1;
        var picture = new MeshPicture(result.Mesh, Camera.Oblique)
        {
            Width = alone ? 1100 : 540,
            Height = alone ? 680 : 420,
            Displacements = shape,
            Magnification = MeshPicture.MagnificationFor(result.Mesh, shape),
        };
        return picture.ByNode(FieldSeries.Component(shape, 2), ColourScale.Signed("Lateral displacement over the largest", 1));
    }
}
