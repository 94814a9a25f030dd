namespace Sample;

internal static class Calls
{
    public static void Open(int x, int y, int width, int height)
    {
        MakeWindow(67, 98, 100, 100);
        LoadUsers(true);
        MakeWindow(x, width, y, height);
    }

    private static void MakeWindow(int x, int y, int width, int height) { }

    private static void LoadUsers(bool includeDisabled) { }
}
