using FemPlate.Girders;

namespace FemPlate.Studies;

/// <summary>Patch loading tests: the defaults of a model file, in the rig that the row describes.</summary>
internal sealed class PatchRecipe : FeRecipe
{
    public override string Kind => "patch";

    public override string Assumptions =>
        "Bearing, span and moment are those of the row. The rest are the defaults of a model file: the first buckling mode "
        + "with 1/200 of the panel's shorter side, no welding stresses, hardening of E/100, a bearing that holds the flange "
        + "against twisting, and end stiffeners cut from the flange's plate.";

    public override FeCase? Build(TestRecord test, Specimen specimen, out string reason)
    {
        reason = "";
        return new FeCase(specimen.Rig!, new AnalysisOptions());
    }
}
