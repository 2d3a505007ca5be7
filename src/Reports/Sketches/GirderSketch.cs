using FemPlate.Analytical;

namespace FemPlate.Reports;

/// <summary>The sketch of <c>kind = "girder"</c>.</summary>
internal static class GirderSketch
{
    public static double Draw(KeyedSketch page, PlateGirder girder)
    {
        var side = new SideSketch(page, girder).From("girder.length");
        foreach (var (load, table) in girder.Loads.Zip(page.Tables("loads")))
        {
            side.From(table + ".at", height: girder.Web.Depth).From(table + ".from").From(table + ".to");
            if (load is GirderPatch { Flange: FlangeSide.Top } patch)
            {
                side.Bearing(table, patch.At, patch.Length);
            }
        }

        foreach (var (opening, table) in girder.Openings.Zip(page.Tables("openings")))
        {
            double level = opening.LevelIn(girder.Web);
            side.From(table + ".at", height: level).From(table + ".pitch", opening.At, level);
            side.Below(table + (opening.IsRound ? ".diameter" : ".length"), opening.Along.From, opening.Along.To, level);
        }

        string[] arrays = ["supports", "stiffeners", "bracing", "sections", "longitudinal_stiffeners"];
        foreach (string table in arrays.SelectMany(page.Tables))
        {
            side.From(table + ".at").From(table + ".from").From(table + ".to");
        }

        double height = side.Finish();
        return ModelSketch.Section(page, girder.Corrugation is { } folds ? Folds(page, height, folds) : height, girder);
    }

    /// <summary>One wave of the web in plan, enlarged.</summary>
    private static double Folds(KeyedSketch page, double top, Corrugation folds)
    {
        const double Longest = 340, Deepest = 60, Room = 20;
        double scale = Math.Min(Longest / (2 * folds.HalfWave + folds.Flat), Deepest / folds.Depth);
        double left = (KeyedSketch.Width - Longest) / 2;
        Pixel Fold(int k) => new(
            left + scale * (k / 2 * folds.HalfWave + k % 2 * folds.Flat), top + Room + scale * folds.Depth * (k / 2 % 2));
        page.Sketch.Line(new Pen(Pen.Ink, 2), Enumerable.Range(0, 6).Select(Fold));
        page.Sketch.Text("The web in plan", new(left - Room, Fold(0).Y + Room), Anchor.End, Pen.Grey);
        new Callouts(page, Fold(5).X + Room, 1).Upright("corrugation.depth", Fold(5), Fold(3), Fold(5).X + Room / 2).Draw();
        return new Lanes(page).Add("corrugation.flat", Fold(0), Fold(1)).Add("corrugation.projection", Fold(3), Fold(4))
            .Draw(Fold(2).Y);
    }
}
