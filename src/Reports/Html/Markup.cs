using System.Net;

namespace FemPlate.Reports;

/// <summary>Keeps text from becoming markup.</summary>
internal static class Markup
{
    public static string Escape(string text) => WebUtility.HtmlEncode(Printable(text));

    /// <summary>The text without the control characters that XML forbids.</summary>
    public static string Printable(string text)
    {
        char[] letters = text.ToCharArray();
        for (int i = 0; i < letters.Length; i++)
        {
            if ((letters[i] < ' ' && letters[i] != '\n') || letters[i] >= '\uFFFE')
            {
                letters[i] = ' ';
            }
        }

        return new string(letters);
    }
}
