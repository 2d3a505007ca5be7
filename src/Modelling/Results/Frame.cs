namespace FemPlate.Modelling;

/// <summary>The fields of one state, on a <see cref="ResultMesh"/>.</summary>
public sealed class Frame
{
    private readonly float[][] _values;

    internal Frame(int step, ResultMesh mesh, IReadOnlyList<Field> fields, Response response)
    {
        Step = step;
        Fields = fields;
        Displacements = mesh.Translations(response.Displacement);
        var states = new ElementState[response.Mesh.Elements.Count + response.Mesh.Members.Count];
        foreach (Element element in response.Mesh.Elements)
        {
            states[element.Index] = response[element];
        }

        foreach (Member member in response.Mesh.Members)
        {
            states[response.Mesh.Elements.Count + member.Index] = response[member];
        }

        _values = [.. fields.Select(field => mesh.Values(field, states))];
    }

    /// <summary>The <see cref="State.Index"/> of its state.</summary>
    public int Step { get; }

    /// <summary>Three translations a node.</summary>
    public float[] Displacements { get; }

    /// <summary>The fields that it holds.</summary>
    public IReadOnlyList<Field> Fields { get; }

    /// <summary>A field's value for each element.</summary>
    /// <exception cref="KeyNotFoundException">The recorder did not keep it.</exception>
    public float[] this[Field field]
    {
        get
        {
            for (int k = 0; k < Fields.Count; k++)
            {
                if (Fields[k].Name == field.Name)
                {
                    return _values[k];
                }
            }

            throw new KeyNotFoundException($"The recorder kept no field '{field.Name}'.");
        }
    }

    /// <summary>The displacement of a node of an element.</summary>
    public Xyz Displacement(Node node) =>
        new(Displacements[3 * node.Index], Displacements[3 * node.Index + 1], Displacements[3 * node.Index + 2]);

    /// <summary>The mean membrane stresses of an element.</summary>
    public PlaneStress Stress(Element element) =>
        new(this[Field.S11][element.Index], this[Field.S22][element.Index], this[Field.S12][element.Index]);
}
