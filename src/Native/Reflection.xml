<!-- PureHDF reaches these generic methods by reflection, once for each type of number that Hdf5File writes. -->
<Directives>
  <Application>
    <Assembly Name="PureHDF">
      <Type Name="PureHDF.H5NativeWriter">
        <Method Name="InternalEncodeDataset">
          <GenericArgument Name="System.Int32[], System.Private.CoreLib" />
          <GenericArgument Name="System.Int32, System.Private.CoreLib" />
        </Method>
        <Method Name="InternalEncodeDataset">
          <GenericArgument Name="System.Single[], System.Private.CoreLib" />
          <GenericArgument Name="System.Single, System.Private.CoreLib" />
        </Method>
        <Method Name="InternalEncodeDataset">
          <GenericArgument Name="System.Double[], System.Private.CoreLib" />
          <GenericArgument Name="System.Double, System.Private.CoreLib" />
        </Method>
      </Type>
      <Type Name="PureHDF.VOL.Native.AttributeMessage">
        <Method Name="InternalCreate">
          <GenericArgument Name="System.Int32, System.Private.CoreLib" />
          <GenericArgument Name="System.Int32, System.Private.CoreLib" />
        </Method>
      </Type>
      <Type Name="PureHDF.VOL.Native.DatatypeMessage">
        <Method Name="GetTypeInfoForTopLevelUnmanagedMemory">
          <GenericArgument Name="System.Int32, System.Private.CoreLib" />
        </Method>
        <Method Name="GetTypeInfoForTopLevelUnmanagedMemory">
          <GenericArgument Name="System.Single, System.Private.CoreLib" />
        </Method>
        <Method Name="GetTypeInfoForTopLevelUnmanagedMemory">
          <GenericArgument Name="System.Double, System.Private.CoreLib" />
        </Method>
      </Type>
      <Type Name="PureHDF.WriteUtils">
        <Method Name="EncodeUnmanagedElement">
          <GenericArgument Name="System.Int32, System.Private.CoreLib" />
        </Method>
      </Type>
    </Assembly>
    <Assembly Name="System.Private.CoreLib">
      <Type Name="System.Int32" MarshalStructure="Required All" />
      <Type Name="System.Single" MarshalStructure="Required All" />
      <Type Name="System.Double" MarshalStructure="Required All" />
      <Type Name="System.Byte" MarshalStructure="Required All" />
      <Type Name="System.Runtime.CompilerServices.RuntimeHelpers">
        <Method Name="IsReferenceOrContainsReferences">
          <GenericArgument Name="System.Byte, System.Private.CoreLib" />
        </Method>
        <Method Name="IsReferenceOrContainsReferences">
          <GenericArgument Name="System.Int32, System.Private.CoreLib" />
        </Method>
        <Method Name="IsReferenceOrContainsReferences">
          <GenericArgument Name="System.Single, System.Private.CoreLib" />
        </Method>
        <Method Name="IsReferenceOrContainsReferences">
          <GenericArgument Name="System.Double, System.Private.CoreLib" />
        </Method>
      </Type>
    </Assembly>
  </Application>
</Directives>
