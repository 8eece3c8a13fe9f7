within ConduitHydro;
package UsersGuide "Users' guide"
  extends ConduitHydro.Icons.Information;
  annotation(
    DocumentationClass = true,
    Documentation(info = "<html>
<p>How to use the library.</p>
</html>"));
end UsersGuide;
