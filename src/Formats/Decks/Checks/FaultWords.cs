using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Formats;

/// <summary>Says what a simulation finds wrong with a step, by the deck's own lines, numbers and keywords.</summary>
internal sealed class FaultWords(Deck deck, DeckStep step)
{
    public ModelException Refusal(ModellingException fault) => fault switch
    {
        { FreePart: { } free } => step.Place.Fault(Unrestrained(free)),
        { Complaint: null } => step.Place.Fault(char.ToLowerInvariant(fault.Message[0]) + fault.Message[1..]),
        { Element.Index: var e } => deck.Elements[e].Place.Fault($"element {deck.Elements[e]} {fault.Complaint}"),
        { Member.Index: var m } when deck.Elements[deck.Mesh.Elements.Count + m] is var label =>
            label.Place.Fault($"element {label} {fault.Complaint}"),
        { Node: { } node } => step.Place.Fault($"{Describe(node, fault.Dof)} {fault.Complaint}"),
        _ => step.Place.Fault("the model " + fault.Complaint),
    };

    public string WeaklyHeld(FreePart weak) =>
        $"In step {step.Number}, {Part(weak)} can {Motions(weak)} against nothing but a rotation held "
        + $"about the shell's normal, which is a weak spring. The loads drive that motion; {Remedy(weak)}.";

    private static string Point(Xyz point)
    {
        const double Rounding = 1e-4;
        string Coordinate(double value) => Math.Abs(value) < Rounding * point.Length ? "0" : Invariant($"{value:g5}");
        return $"({Coordinate(point.X)}, {Coordinate(point.Y)}, {Coordinate(point.Z)})";
    }

    private string Unrestrained(FreePart free) => free.Motions.Count == Freedom.PerNode
        ? $"{Part(free)} is not restrained at all: it can slide along and turn about every axis. "
            + "Support it with *BOUNDARY, or join it to a part that is supported."
        : $"{Part(free)} is not restrained: it can {Motions(free)}. Add supports that stop this; {Remedy(free)}.";

    private string Part(FreePart free) => free.Elements.Count == deck.Mesh.Elements.Count
        ? "the model"
        : "the part made of " + Listing.Of("element", deck.Elements, free.Elements.Select(element => element.Index));

    private string Describe(Node node, Dof dof) => Deck.Describe(deck.Nodes, Freedom.Of(node, dof));

    private string Remedy(FreePart free) => "for instance, hold " + Describe(free.Remedy.Nodes[0], free.Remedy.Dofs);

    private string Motions(FreePart free) => Listing.Joined([.. free.Motions.Select(motion => motion switch
    {
        { Node: { } node } => $"turn about {Listing.Direction(motion.Direction)} through node {deck.Nodes[node.Index]}",
        { Through: { } point } => $"turn about {Listing.Direction(motion.Direction)} through the point {Point(point)}",
        _ => "slide along " + Listing.Direction(motion.Direction),
    })]);
}
