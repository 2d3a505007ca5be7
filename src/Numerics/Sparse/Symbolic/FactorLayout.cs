using System.Runtime.CompilerServices;

namespace FemPlate.Numerics;

/// <summary>The symbolic factorisation: the order of elimination, the panels, and what flows into each panel.</summary>
internal sealed class FactorLayout
{
    public FactorLayout(Connectivity mesh, double[]? coordinates)
    {
        IndexLists supernodes = Supernodes.Find(mesh, NestedDissection.Order(mesh, coordinates), out double flops);
        Flops = flops;
        Order = supernodes.Items;
        Position = IndexLists.Group(Order, mesh.Nodes).Items;
        PanelOf = new int[mesh.Nodes];
        Panels = SplitIntoPanels(supernodes);
        IndexLists below = PanelsInRows(mesh).Transpose(Panels.Length);

        int rows = 0;
        for (int p = 0; p < Panels.Length; p++)
        {
            ref Panel panel = ref Panels[p];
            panel.Padding = -(panel.Width + below[p].Length) & (Tile.Nodes - 1);
            panel.Height = panel.Below + below[p].Length;
            (panel.RowStart, panel.Offset) = (rows, Length);
            rows += panel.Height;
            Length += panel.Length;
            MaxHeight = Math.Max(MaxHeight, panel.Height);
        }

        Rows = new int[rows];
        RowPanel = new int[rows];
        for (int p = 0; p < Panels.Length; p++)
        {
            ref Panel panel = ref Panels[p];
            for (int row = 0, at = panel.RowStart; row < panel.Height; row++, at++)
            {
                Rows[at] = row < panel.Below ? panel.First + Math.Max(0, row - panel.Padding) : below[p][row - panel.Below];
                RowPanel[at] = p;
            }
        }
    }

    /// <summary>The node at each position of the elimination.</summary>
    public int[] Order { get; }

    /// <summary>The inverse of <see cref="Order"/>.</summary>
    public int[] Position { get; }

    /// <summary>The panel that holds each position as a column.</summary>
    public int[] PanelOf { get; }

    public Panel[] Panels { get; }

    /// <summary>The rows of all panels, as ascending positions. Padding repeats the first.</summary>
    public int[] Rows { get; }

    /// <summary>The panel that each entry of <see cref="Rows"/> belongs to.</summary>
    public int[] RowPanel { get; }

    public int MaxHeight { get; }

    /// <summary>The values in all panels.</summary>
    public long Length { get; }

    public double Flops { get; }

    /// <summary>Notes the offset within a panel of each position that is one of its rows.</summary>
    [MethodImpl(Jit.Inline)]
    public void MapRows(int p, int[] offsets)
    {
        ref Panel panel = ref Panels[p];
        for (int row = panel.Padding; row < panel.Height; row++)
        {
            offsets[Rows[panel.RowStart + row]] = panel.RowOffset(row);
        }
    }

    private Panel[] SplitIntoPanels(IndexLists supernodes)
    {
        int count = 0;
        for (int s = 0; s < supernodes.Count; s++)
        {
            count += (supernodes[s].Length + Panel.MaxWidth - 1) / Panel.MaxWidth;
        }

        var panels = new Panel[count];
        for (int s = 0, p = 0, column = 0; s < supernodes.Count; s++)
        {
            for (int left = (supernodes[s].Length + Panel.MaxWidth - 1) / Panel.MaxWidth; left > 0; left--, p++)
            {
                panels[p] = new Panel { First = column, Width = (supernodes.Start[s + 1] - column) / left, Parent = -1 };
                for (int end = column + panels[p].Width; column < end; column++)
                {
                    PanelOf[column] = p;
                }
            }
        }

        return panels;
    }

    /// <summary>The earlier panels that have each row. The search builds the tree of panels as it climbs it.</summary>
    private IndexLists PanelsInRows(Connectivity mesh)
    {
        int[] start = new int[mesh.Nodes + 1], lastRow = new int[Panels.Length];
        var found = new List<int>(8 * mesh.Nodes);
        for (int row = 0; row < mesh.Nodes; row++)
        {
            int own = PanelOf[row];
            foreach (int element in mesh.ElementsOf[Order[row]])
            {
                foreach (int node in mesh.NodesOf[element])
                {
                    for (int p = PanelOf[Position[node]]; p < own && lastRow[p] != row; p = Panels[p].Parent)
                    {
                        lastRow[p] = row;
                        found.Add(p);
                        Panels[p].Parent = Panels[p].Parent < 0 ? own : Panels[p].Parent;
                    }
                }
            }

            start[row + 1] = found.Count;
        }

        return new IndexLists(start, found.ToArray());
    }
}
