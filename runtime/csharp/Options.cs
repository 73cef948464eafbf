using System.Collections.Generic;

namespace LibraryName;

/// <summary>A choice of configuration keys. They take effect in the order in which they are set, and null leaves one as it is.</summary>
public sealed partial class Options
{
    /// <summary>Begins with every key as it is.</summary>
    public Options()
    {
    }

    /// <summary>Begins with keys that are known only by their names.</summary>
    public Options(IEnumerable<KeyValuePair<string, Setting>> settings)
    {
        foreach (var (key, value) in settings) this[key] = value;
    }

    internal Dictionary<string, Setting> Settings { get; } = [];

    /// <summary>Any key, by its name.</summary>
    public Setting? this[string key]
    {
        get => Settings.GetValueOrDefault(key);
        init
        {
            if (value is not null) Settings[key] = value;
        }
    }
}
