using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>The cross-frames, diaphragms and supports of a box, as ties and held freedoms.</summary>
internal sealed class BoxFrames(BoxGirder box, Mesh mesh, Restraints restraints)
{
    private readonly NodeSet[] _webs = [mesh.NodesOf(Parts.Web), mesh.NodesOf(Parts.SecondWeb)];

    /// <summary>Ties the frames up to some length of the box, and gives its supports but for one along it.</summary>
    public List<Support> Hold(double length)
    {
        GirderSupport[] supports = [.. box.ActualSupports.Where(support => support.At <= length)];
        double[] diaphragms = [.. supports.Where(IsEndDiaphragm).Select(support => support.At)];
        IEnumerable<double> frames = box.Frames.Concat([0, box.Span]).Except(diaphragms).Where(x => x < length * (1 + 1e-9));
        double[] framed = [.. frames.Select(Station).Distinct()];
        Array.ForEach(framed, AddFrame);
        IEnumerable<double> loaded = restraints.Bearing == true ? box.Loaded.Where(x => x <= length) : [];
        foreach (double x in loaded.Select(Station).Except(framed))
        {
            StraightenWebs(x);
        }

        return [.. supports.SelectMany(support => IsEndDiaphragm(support) ? [EndDiaphragm(support.At)] : UnderFrame(support))];
    }

    private bool IsEndDiaphragm(GirderSupport support) => !support.BuiltIn && (support.At == 0 || support.At == box.Span);

    private double Station(double x) => _webs[0].NearestRow(Axis.X, x)[0].Position.X;

    /// <summary>It is rigid in its plane and free to warp.</summary>
    private Support EndDiaphragm(double x)
    {
        NodeSet held = restraints.StiffenerTwist == true
            ? mesh.Nodes
            : mesh.NodesOf(Parts.Web, Parts.SecondWeb, Parts.TopFlange, Parts.BottomFlange);
        return held.At(x).Held(Dof.Y | Dof.Z | Dof.AboutX);
    }

    /// <summary>Under a moment the flanges change their width, so the frame is held laterally in the middle alone.</summary>
    private Support[] UnderFrame(GirderSupport support)
    {
        double x = Station(support.At);
        Node middle = mesh.NodesOf(Parts.TopFlange).At(x).Nearest((x, box.Height, box.Flange.Width / 2));
        Support[] bearings = [(_webs[0] + _webs[1]).At(x).Held(Dof.Y), middle.Held(Dof.Z)];
        if (!support.BuiltIn)
        {
            return bearings;
        }

        NodeSet section = new(mesh.Elements.SelectMany(element => element.Nodes).Where(node => node.Position.X == x).Distinct());
        foreach (Node node in section.Except([middle]))
        {
            mesh.Tie(node, Dof.X, middle[Dof.X]);
        }

        return [.. bearings, section.Held(Dof.AboutY | Dof.AboutZ)];
    }

    /// <summary>
    /// A cross-frame keeps the plates straight and the section square, and lets them stretch.
    /// </summary>
    private void AddFrame(double x)
    {
        StraightenWebs(x);
        NodeSet flanges = mesh.NodesOf(Parts.TopFlange, Parts.BottomFlange).At(x);
        NodeSet webs = (_webs[0] + _webs[1]).At(x);
        double width = box.Flange.Width;
        Node Corner(double y, double z) => webs.Nearest((x, y, z));
        foreach (Node node in flanges - webs)
        {
            var (_, y, z) = node.Position;
            mesh.Tie(node, Dof.Y, (1 - z / width) * Corner(y, 0)[Dof.Y] + z / width * Corner(y, width)[Dof.Y]);
        }

        if (restraints.StiffenerTwist == true)
        {
            KeepUpright(Parts.OnFlange, x, flanges, Axis.Y, Axis.Z);
            KeepUpright(Parts.OnBottom, x, flanges, Axis.Y, Axis.Z);
            KeepUpright(Parts.OnWeb, x, webs, Axis.Z, Axis.Y);
        }

        // The webs lean, on average, as much as the top flange tilts.
        double top = box.Height;
        Motion tilt = 1 / width * (Corner(top, width)[Dof.Y] - Corner(top, 0)[Dof.Y]);
        Motion sway = Corner(top, 0)[Dof.Z] + Corner(top, width)[Dof.Z] - Corner(0, width)[Dof.Z];
        mesh.Tie(Corner(0, 0), Dof.Z, sway + 2 * top * tilt);
    }

    private void KeepUpright(StiffenerParts parts, double x, NodeSet plates, Axis outward, Axis sideways)
    {
        NodeSet stiffeners = mesh.NodesOf(parts.Both).At(x);
        NodeSet outstands = stiffeners - plates;
        NodeSet roots = stiffeners - outstands;
        foreach (IGrouping<Node, Node> outstand in outstands.GroupBy(node => roots.Nearest(node.Position)))
        {
            mesh.KeepUpright(new(outstand), outstand.Key, outward, sideways);
        }
    }

    private void StraightenWebs(double x)
    {
        foreach (NodeSet line in _webs.Select(web => web.At(x).Along(Axis.Y)))
        {
            foreach (Node node in line.Skip(1).SkipLast(1))
            {
                double share = node.Position.Y / box.Height;
                mesh.Tie(node, Dof.Z, (1 - share) * line[0][Dof.Z] + share * line[^1][Dof.Z]);
            }
        }
    }
}
