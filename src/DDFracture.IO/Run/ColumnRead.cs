namespace DDFracture.IO;

/// <summary>How a column of a file became a quantity: value = number·scale + offset.</summary>
/// <param name="Path">The file, as it was named.</param>
/// <param name="Quantity">What it was read as.</param>
/// <param name="Column">Its number and heading.</param>
/// <param name="GivenUnit">The unit that the file or the user stated.</param>
/// <param name="Scale">The factor to our unit.</param>
/// <param name="Offset">In our unit.</param>
/// <param name="Unit">Our unit.</param>
internal sealed record ColumnRead(
    string Path,
    string Quantity,
    string Column,
    string GivenUnit,
    double Scale,
    double Offset,
    string Unit
);
