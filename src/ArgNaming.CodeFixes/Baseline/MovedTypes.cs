global using BaselineKind = ArgNaming.Analyzers.Baseline.BaselineKind;
global using BaselineLine = ArgNaming.Analyzers.Baseline.Model.BaselineLine;
