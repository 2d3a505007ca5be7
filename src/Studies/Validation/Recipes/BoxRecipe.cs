using FemPlate.Analytical;
using FemPlate.Girders;

namespace FemPlate.Studies;

/// <summary>Welded box girders. Laboratory flanges are straighter than the design values.</summary>
internal sealed class BoxRecipe : FeRecipe
{
    public override string Kind => "box";

    public override string Assumptions =>
        "The imperfection is the completed first mode with 1/500 of a flange panel's side, which bows the stiffeners by "
        + "1/1000 of a bay: inwards under the load, or outwards where the row has bowed_out. Welds have tension at yield within "
        + "two thicknesses. Cross-frames are rigid in their plane. Hardening is E/100. The whole span is analysed.";

    public override string? Gap(Specimen specimen) => specimen.Rig is BoxGirder ? null : "it does not describe a box girder";

    protected override FeCase Build(TestRecord test, Specimen specimen, SpecimenRow row)
    {
        var box = (BoxGirder)specimen.Rig!;
        int sense = row.Flag("bowed_out") == true ? -1 : 1;
        return new FeCase(box, new AnalysisOptions
        {
            Imperfections = [new Imperfection { Amplitude = sense * new BoxWaves(new BoxStatics(box).Governing).Side / 500 }],
            ResidualStress = new ResidualStress(),
            Symmetry = false,
        });
    }
}
