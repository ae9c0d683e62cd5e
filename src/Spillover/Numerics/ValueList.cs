using System.Collections.ObjectModel;

namespace Spillover;

/// <summary>A private copy that compares by its items, so that a record that holds one stays a value.</summary>
internal sealed class ValueList<T>(IEnumerable<T>? items) : ReadOnlyCollection<T>([.. items ?? []])
{
    public override bool Equals(object? obj) => obj is ValueList<T> other && this.SequenceEqual(other);

    public override int GetHashCode() => this.Aggregate(0, HashCode.Combine);

    public override string ToString() => $"[{string.Join(", ", this)}]";
}
