namespace FemPlate.Numerics;

/// <summary>A point or a direction in space, for code outside the kernels.</summary>
internal readonly record struct Vector3D(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public Vector3D Unit => 1 / Length * this;

    public double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public static Vector3D operator +(Vector3D a, Vector3D b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vector3D operator -(Vector3D a, Vector3D b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vector3D operator *(double s, Vector3D a) => new(s * a.X, s * a.Y, s * a.Z);

    public static Vector3D Axis(int axis) => new(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);

    public static Vector3D At(double[] values, int index) => new(values[index], values[index + 1], values[index + 2]);

    public double Dot(Vector3D b) => X * b.X + Y * b.Y + Z * b.Z;

    public Vector3D Cross(Vector3D b) => new(Y * b.Z - Z * b.Y, Z * b.X - X * b.Z, X * b.Y - Y * b.X);

    /// <summary>Some unit vector at right angles to this unit vector.</summary>
    public Vector3D Across => Cross(Axis(Math.Abs(X) < 0.5 ? 0 : 1)).Unit;

    public void CopyTo(Span<double> values) => (values[0], values[1], values[2]) = (X, Y, Z);

    public void AddTo(double[] values, int index)
    {
        values[index] += X;
        values[index + 1] += Y;
        values[index + 2] += Z;
    }
}
