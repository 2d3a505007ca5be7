using FemPlate.Analytical;
using FemPlate.Girders;

namespace FemPlate.Studies;

/// <summary>Launching: the search for the reversible load, on the model that Gozzi (2007) describes in section 6.3.1.</summary>
internal sealed class LaunchRecipe : FeRecipe
{
    public override string Kind => "launch";

    public override string Assumptions =>
        "The largest force that leaves no plastic membrane strain in the web after three passes, beside the row's constant "
        + "moment. As in Gozzi's analyses: a 40 mm shoe (a fifth of its length) loaded on its mid-line, friction of 0.15, "
        + "E = 185000 MPa in the web and 200000 MPa in the flanges, and the first buckling mode with the row's amplitude. "
        + "Hardening is isotropic with E/100, in place of his measured curves.";

    public override FeCase Build(TestRecord test, Specimen specimen)
    {
        var launch = (LaunchGirder)specimen.Rig!;
        var (web, flange, _, load) = launch.Girder;
        var row = new SpecimenRow(test.Row);
        var model = launch with
        {
            Force = null,
            Shoe = new LaunchShoe { Thickness = LaunchShoe.Rolls(load) ? null : load.Length / 5 },
            Girder = launch.Girder with
            {
                Web = web with { Steel = web.Steel with { E = 185000 } },
                Flange = flange with { Steel = flange.Steel with { E = 200000 } },
            },
        };
        var options = new AnalysisOptions { Imperfections = [new() { Amplitude = row.OptionalPositive("imperfection_mm") }] };
        return new FeCase(model, options.For(model));
    }

    public override double? Predicted(TestTable table, CaseResult result) => result.Number("reversible_load_kn");
}
