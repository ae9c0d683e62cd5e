using System.Runtime.CompilerServices;
using Spillover.Notebooks;

// Released from this library, and shared by all hosts from Spillover.Rendering.
[assembly: TypeForwardedTo(typeof(Exercise))]
[assembly: TypeForwardedTo(typeof(Notebook))]
