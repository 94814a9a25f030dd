namespace Sample;

public class Store
{
    // The last release called this parameter "path": see ArgNaming.Baseline.txt.
    public string Load(string fileName) => fileName;
}
