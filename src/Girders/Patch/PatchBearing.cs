using FemPlate.Analytical;
using FemPlate.Fem;
using FemPlate.Numerics;

namespace FemPlate.Girders;

/// <summary>Puts a patch load of 1 kN on a flange, with the constraints and the lateral support that its bearing gives.</summary>
/// <param name="mesh">The girder, or its first half.</param>
/// <param name="girder">Its description.</param>
/// <param name="top">Whether the load is on the top flange.</param>
internal sealed class PatchBearing(IGirderMesh mesh, PatchGirder girder, bool top)
{
    private readonly int[,] flange = top ? mesh.Top : mesh.Bottom;

    // The load acts on the flange's outer face, which matters once the flange twists.
    private readonly Vector3D arm = new(0, top ? girder.Flange.Thickness : -girder.Bottom.Thickness, 0);

    public List<Load> Loads { get; } = [];

    public List<Support> Supports { get; } = [];

    public PatchBearing Apply(List<Footprint> footprints)
    {
        double each = (top ? -1000.0 : 1000.0) / footprints.Count;
        if (Footprint.AreRigid(girder.Load))
        {
            footprints.ForEach(footprint => AddPlate(footprint, each));
            return this;
        }

        var shares = new double[mesh.Xs.Length];
        footprints.ForEach(footprint => Grid.Spread(mesh.Xs, footprint.From, footprint.To, each, shares));
        for (int station = 0; station < shares.Length; station++)
        {
            if (shares[station] != 0)
            {
                AddLine(station, shares[station]);
            }
        }

        return this;
    }

    private bool IsStiffened(int station) =>
        station == 0 ? girder.Load.Case != PatchCase.End : mesh.Xs[station] > girder.PanelLength * (1 - 1e-9);

    /// <summary>The flange under a plate stays flat and moves with it vertically, but is free to stretch.</summary>
    private void AddPlate(Footprint footprint, double force)
    {
        double end = mesh.Xs[^1], slack = 1e-9 * end;
        if (footprint.Centre > end + slack)
        {
            return;
        }

        int[] middle = Sheet.Line(flange, 0);
        int plate = mesh.Model.AddNode(new(footprint.Centre, mesh.Model.Nodes[middle[0]].Y, 0));
        bool halved = footprint.Centre > end - slack;
        Loads.Add(new NodalLoad(plate, new(0, halved ? force / 2 : force, 0)) { Arm = girder.Load.FreeToTwist ? arm : default });
        if (!girder.Load.FreeToTwist)
        {
            Supports.Add(new(Freedom.Of(plate, Freedom.AboutX)));
        }

        int stations = 0;
        for (int station = 0; station < mesh.Xs.Length; station++)
        {
            double x = mesh.Xs[station];
            if (x < footprint.From - slack || x > footprint.To - slack || IsStiffened(station))
            {
                continue;
            }

            stations++;
            int[] line = Sheet.Line(flange, station);
            Supports.Add(new(Freedom.Of(line[line.Length / 2], Freedom.Z)));
            foreach (int node in line)
            {
                mesh.Model.Constraints.Add(new(
                    Freedom.Of(node, Freedom.Y),
                    (Freedom.Of(plate, Freedom.Y), 1),
                    (Freedom.Of(plate, Freedom.AboutZ), x - footprint.Centre),
                    (Freedom.Of(plate, Freedom.AboutX), -mesh.Model.Nodes[node].Z)));
            }
        }

        if (stations < 2)
        {
            // On a very coarse mesh the plate may cover a single line of nodes, which cannot resist its tilt.
            Supports.Add(new(Freedom.Of(plate, Freedom.AboutZ)));
        }
    }

    /// <summary>A load over the web. Unless the flange may twist, its whole width is kept level.</summary>
    private void AddLine(int station, double force)
    {
        int[] line = Sheet.Line(flange, station);
        int middle = line[line.Length / 2];
        Loads.Add(new NodalLoad(middle, new(0, force, 0)) { Arm = girder.Load.FreeToTwist ? arm : default });
        Supports.Add(new(Freedom.Of(middle, Freedom.Z)));
        foreach (int node in line)
        {
            if (node != middle && !girder.Load.FreeToTwist && !IsStiffened(station))
            {
                mesh.Model.Constraints.Add(new(Freedom.Of(node, Freedom.Y), (Freedom.Of(middle, Freedom.Y), 1)));
            }
        }
    }
}
