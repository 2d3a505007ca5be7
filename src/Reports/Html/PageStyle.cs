namespace FemPlate.Reports;

/// <summary>The look of every report, on screen and on paper.</summary>
internal static class PageStyle
{
    public const string Css = """
        body { font: 15px/1.45 Helvetica, Arial, sans-serif; color: #1d2733; background: #fff;
            max-width: 1100px; margin: 2em auto; padding: 0 1.2em }
        h1 { font-size: 1.9em; margin: 0; overflow-wrap: anywhere }
        h2 { font-size: 1.25em; margin: 1.7em 0 .6em; padding-bottom: .2em; border-bottom: 1px solid #d5dbe2; break-after: avoid }
        h3 { font-size: 1.05em; margin: 1.3em 0 .4em; break-after: avoid }
        .subtitle, figcaption, footer, .facts span, .facts small { color: #566372 }
        .subtitle { margin-top: .2em }
        .facts { display: grid; grid-template-columns: repeat(auto-fit, minmax(180px, 1fr)); gap: .8em; margin: 1.2em 0 }
        .facts div { background: #f2f5f8; border-radius: 6px; padding: .7em 1em }
        .facts span, .facts strong, .facts small { display: block }
        .facts strong { font-size: 1.6em }
        .warning { background: #fff5e0; border-left: 4px solid #d98a00; padding: .5em .9em }
        .verdict { border-left: 8px solid; border-radius: 6px; padding: .7em 1em; margin: 1.2em 0 }
        .verdict strong { display: block; font-size: 1.7em }
        .passed { background: #e8f5ef; border-color: #00805e }
        .failed { background: #fdecea; border-color: #c4281c }
        dl { display: grid; grid-template-columns: max-content 1fr; gap: .35em 1.4em }
        dt { font-weight: bold }
        dd { margin: 0 }
        input[type=range] { width: 100% }
        .pair { display: grid; grid-template-columns: 1fr 1fr; gap: 0 1.6em }
        figure { margin: .8em 0; break-inside: avoid }
        figure > svg, .slide > svg { display: block; width: 100%; height: auto }
        figcaption { font-size: .9em; margin-top: .3em }
        .save { font-size: .8em; color: #566372 }
        .save a { color: #1f5fa8 }
        @media print { .save, input { display: none } }
        .table { overflow-x: auto }
        table { border-collapse: collapse; margin: .6em 0; font-size: .93em }
        th, td { text-align: left; vertical-align: top; padding: .25em 1.6em .25em 0; border-bottom: 1px solid #e4e8ed }
        th { border-bottom-color: #8894a1 }
        .number { text-align: right; font-variant-numeric: tabular-nums }
        pre { background: #f2f5f8; padding: .8em 1em; border-radius: 6px; white-space: pre-wrap }
        summary { cursor: pointer; color: #1f5fa8; margin: .6em 0 }
        footer { margin-top: 3em; font-size: .85em }
        @media screen and (max-width: 700px) { .pair { grid-template-columns: 1fr } }
        """;
}
