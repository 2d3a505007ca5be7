using FemPlate.Analytical;
using FemPlate.Girders;
using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>A model, meshed and imperfect, ready to be written as a deck that ends past its peak.</summary>
/// <param name="Exported">The model.</param>
/// <param name="Share">The part of the structure that it stands for.</param>
/// <param name="TravelMm">How far the deck drives the load.</param>
/// <param name="Trial">The analysis that found that distance, on a mesh no finer than the default.</param>
internal sealed record DeckExport(ExportedModel Exported, double Share, double TravelMm, CollapseResult Trial)
{
    public static DeckExport Of(StructuralModel model, AnalysisOptions options)
    {
        if (model is LaunchGirder)
        {
            throw new ModelException("kind", "a deck cannot hold a travelling shoe. Export the panel as kind = \"patch\".");
        }

        if (options.AutoRefine)
        {
            throw new ModelException(
                "mesh.refine", "a deck holds one mesh. Give a number, such as the mesh_refine in the summary of `femplate run`.");
        }

        if (options.History.Count > 0)
        {
            throw new ModelException("history", "a deck is exported with one rising load. Leave it out with --set history=[].");
        }

        var imperfect = ImperfectGirder.Of(model, options);
        if (imperfect.Preset.Mesh.Elements.Any(element => element.Section.Material.Cyclic is not null))
        {
            throw new ModelException("", "hardening = \"chaboche\" cannot be exported. Give the steels another hardening.");
        }

        return new DeckExport(
            new ExportedModel(MidSurfaces.Of(imperfect)), imperfect.Preset.Share, imperfect.TravelMm, imperfect.Trial);
    }

    public void Write(Stream stream, string name, DeckDialect dialect = DeckDialect.CalculiX)
    {
        using var writer = new StreamWriter(stream, leaveOpen: true);
        string heading = $"Model {name}, exported by {Product.Name} {Product.Version}";
        new DeckWriter(Exported, writer, dialect).Write(heading, Trial.KnPerFactor == 0 ? null : Share, TravelMm);
    }
}

/// <summary>A mesh whose nodes have the imperfection, with its held freedoms and its loads.</summary>
internal sealed record ImperfectModel(Mesh Mesh, int[] Held, Xyz Direction, double Share)
{
    public required PointLoad[] Loads { get; init; }

    public required PointLoad[] ConstantLoads { get; init; }

    public required PointLoad[] MainLoads { get; init; }
}
