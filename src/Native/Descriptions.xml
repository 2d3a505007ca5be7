<!-- The key of a cached case is made from every field of its description and options, so none may be left out. -->
<linker>
  <assembly fullname="FemPlate.Analytical">
    <type fullname="FemPlate.*" preserve="fields" />
  </assembly>
  <assembly fullname="FemPlate.Girders">
    <type fullname="FemPlate.*" preserve="fields" />
  </assembly>
  <assembly fullname="FemPlate.Modelling">
    <type fullname="FemPlate.*" preserve="fields" />
  </assembly>
</linker>
