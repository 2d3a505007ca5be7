using FemPlate.Analytical;

namespace FemPlate.Studies;

/// <summary>Shear tests. The compilations give no rigs, so a zone is half of the plainest girder that holds it.</summary>
internal sealed class ShearRecipe : FeRecipe
{
    public override string Kind => "shear";

    public override string Assumptions =>
        "A zone is half of a simply supported girder with a single pair of stiffeners over the bearing. Only an antisymmetric "
        + "zone, which lies within a longer girder, has rigid ends. End stiffeners of unknown size are cut from the flange's "
        + "plate, but are thick enough to carry the web's yield load in shear. Stiffeners known by their area have "
        + "b/t = 14 epsilon. "
        + "The imperfection is the first mode, with 1/200 of the shorter side in every panel. "
        + "The rest are the defaults of a model file: no welding stresses, and hardening of E/100.";

    protected override FeCase Build(TestRecord test, Specimen specimen, SpecimenRow row)
    {
        var girder = (ShearGirder)specimen.Rig!;
        Stiffener end = row.EndStiffener(girder.End) ?? girder.End;
        double needed = girder.Web.Area() * girder.Web.Steel.ShearYield() / (2 * end.Width * end.Steel.Fy);
        double? endPanel = row.OptionalPositive("end_length_mm");
        return new FeCase(
            girder with
            {
                EndPost = row.Choice<EndPost>("end_post")
                    ?? (girder.Loading == ShearLoading.Antisymmetric || endPanel > 0 ? EndPost.Rigid : EndPost.NonRigid),
                EndPanelLength = endPanel,
                EndStiffener = end with { Thickness = row.OptionalPositive("end_stiff_t_mm") ?? Math.Max(end.Thickness, needed) },
            },
            FirstMode);
    }
}
