<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.specwright.cli.internal.Application"/></application>
  </extension>
  <extension point="org.specwright.terminal.commands">
    <command id="inspect" name="Inspect" class="org.specwright.cli.internal.InspectCommand"
        description="Say what data files or model files hold."/>
    <command id="convert" name="Convert" class="org.specwright.cli.internal.ConvertCommand"
        description="Join files into one data set, treat it, and write it in another format."/>
    <command id="explore" name="Explore" class="org.specwright.cli.internal.ExploreCommand"
        description="Find the principal components, and the outliers among spectra and reference values."/>
    <command id="split" name="Split" class="org.specwright.cli.internal.SplitCommand"
        description="Deal the samples into calibration and validation sets, and write them with a &quot;set&quot; column."/>
    <command id="laboratory-error" name="Laboratory error" class="org.specwright.cli.internal.LaboratoryErrorCommand"
        description="Work out the error of the reference method (SEL) from samples that were analysed more than once."/>
    <command id="calibrate" name="Calibrate" class="org.specwright.cli.internal.CalibrateCommand"
        description="Build and cross-validate a model, or a profile of several properties, from the calibration rows."/>
    <command id="auto" name="Auto" class="org.specwright.cli.internal.AutoCommand"
        description="Develop a model automatically: outliers, split, and a graded search over pretreatments, ranges and methods."/>
    <command id="validate" name="Validate" class="org.specwright.cli.internal.ValidateCommand"
        description="Check a model on samples with reference values: the test rows, else the validation rows, else all."/>
    <command id="compare" name="Compare" class="org.specwright.cli.internal.CompareCommand"
        description="Validate several models of one property on the same samples."/>
    <command id="correct" name="Correct" class="org.specwright.cli.internal.CorrectCommand"
        description="Correct a model's bias, or its slope and intercept, on samples with reference values."/>
    <command id="transfer" name="Transfer" class="org.specwright.cli.internal.TransferCommand"
        description="Move a model to a second instrument, or suggest which samples to measure on it."/>
    <command id="profile" name="Profile" class="org.specwright.cli.internal.ProfileCommand"
        description="Join models of several properties into one, add derived properties, and say how each is reported."/>
    <command id="hierarchy" name="Hierarchy" class="org.specwright.cli.internal.HierarchyCommand"
        description="Link models to the products of an identification, and save them all as one model."/>
    <command id="predict" name="Predict" class="org.specwright.cli.internal.PredictCommand"
        description="Quantify, identify or qualify spectra with a model, and write a CSV table."/>
    <command id="export" name="Export" class="org.specwright.cli.internal.ExportCommand"
        description="Write a model for other programs: as ONNX, or as a table of coefficients."/>
    <command id="serve" name="Serve" class="org.specwright.cli.internal.ServeCommand"
        description="Offer a project's published models and live results by HTTP, OPC UA or Modbus."/>
    <command id="clients" name="Clients" class="org.specwright.cli.internal.ClientsCommand"
        description="List, add or remove the programs that may use a secured service."/>
    <command id="pick" name="Pick" class="org.specwright.cli.internal.PickCommand"
        description="Choose the new samples that are most worth a reference analysis, and write a CSV table."/>
    <command id="update" name="Update" class="org.specwright.cli.internal.UpdateCommand"
        description="Build a model or a profile again on newer data, and compare old and new on samples that neither has seen."/>
    <command id="hits" name="Hits" class="org.specwright.cli.internal.HitsCommand" yields="true"
        description="Rank the products of an identification for each spectrum."/>
    <command id="selectivity" name="Selectivity" class="org.specwright.cli.internal.SelectivityCommand" yields="true"
        description="Say how far the products of an identification lie apart."/>
    <command id="explain" name="Explain" class="org.specwright.cli.internal.ExplainCommand"
        description="Show which wavelengths matter to a model, or which calibration samples a local model uses, as a CSV table."/>
    <command id="bands" name="Bands" class="org.specwright.cli.internal.BandsCommand"
        description="List where bonds usually absorb in the near infrared."/>
    <command id="scan" name="Scan" class="org.specwright.cli.internal.ScanCommand"
        description="Measure a sample's spectrum. Unless the channel's checklist stands passed, only --raw is allowed."/>
    <command id="instrument" name="Instrument" class="org.specwright.cli.internal.InstrumentCommand"
        description="Calibrate, standardise and test an instrument, and show its status. A step that fails is exit code 1."/>
    <command id="routine" name="Routine" class="org.specwright.cli.internal.RoutineCommand"
        description="Analyse samples with published models, and keep the results in the project. A violation is exit code 1."/>
    <command id="project" name="Project" class="org.specwright.cli.internal.ProjectCommand"
        description="Add to a project folder, publish its models, and read its history."/>
    <command id="plugins" name="Plugins" class="org.specwright.cli.internal.PluginsCommand"
        description="List every contribution, with its settings and its bundle; or install or remove a plug-in."/>
    <command id="example" name="Example" class="org.specwright.cli.internal.ExampleCommand"
        description="Calibrate on the simulated example, and write its data, model and report."/>
  </extension>
</plugin>
