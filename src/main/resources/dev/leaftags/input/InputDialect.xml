<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the attribute declarations by ReferenceTest. -->
<dialect xmlns="http://www.thymeleaf.org/extras/dialect" prefix="in" namespace-uri="urn:leaftags:in"
         class="dev.leaftags.input.InputDialect">
  <attribute-processor name="form">
    <documentation>Gives the controls inside a bean and shared settings; on a form, adds the CSRF token.</documentation>
  </attribute-processor>
  <attribute-processor name="field">
    <documentation>Binds a control to a bean&apos;s property, as th:field does. Beside in:row on any other element, names the field that its controls make up.</documentation>
    <restrictions tags="input select textarea option"/>
  </attribute-processor>
  <attribute-processor name="text">
    <documentation>A text-like input that keeps the value of the named field.</documentation>
    <restrictions tags="input"/>
  </attribute-processor>
  <attribute-processor name="hidden">
    <documentation>A hidden input that keeps the value of the named field.</documentation>
    <restrictions tags="input"/>
  </attribute-processor>
  <attribute-processor name="password">
    <documentation>A password input, which never shows a value.</documentation>
    <restrictions tags="input"/>
  </attribute-processor>
  <attribute-processor name="textarea">
    <documentation>A textarea that keeps the value of the named field.</documentation>
    <restrictions tags="textarea"/>
  </attribute-processor>
  <attribute-processor name="radio">
    <documentation>A radio button, checked when its value is the field&apos;s.</documentation>
    <restrictions tags="input"/>
  </attribute-processor>
  <attribute-processor name="checkbox">
    <documentation>A checkbox, checked when its value is among the field&apos;s.</documentation>
    <restrictions tags="input"/>
  </attribute-processor>
  <attribute-processor name="select">
    <documentation>A select whose options are chosen by the field&apos;s values.</documentation>
    <restrictions tags="select"/>
  </attribute-processor>
  <attribute-processor name="label">
    <documentation>Points a label at the control of the named field; on a legend, names that field in the summary.</documentation>
    <restrictions tags="label legend"/>
  </attribute-processor>
  <attribute-processor name="errors">
    <documentation>Shows a field&apos;s messages, or those of * or global; left out if there are none.</documentation>
  </attribute-processor>
  <attribute-processor name="summary">
    <documentation>Lists all errors, each as a link to its control; left out if there are none.</documentation>
  </attribute-processor>
  <attribute-processor name="theme">
    <documentation>The theme of the rows in and inside this element: plain, bootstrap, govuk, or a template&apos;s name.</documentation>
  </attribute-processor>
  <attribute-processor name="each">
    <documentation>Repeats the element for each item of a list, an array or a map of the bean. Names inside start at the item.</documentation>
  </attribute-processor>
  <attribute-processor name="new-item">
    <documentation>Renders the element once for an item that does not exist yet, with an index for a script to replace.</documentation>
  </attribute-processor>
  <attribute-processor name="look">
    <documentation>The looks of this row, or of the rows inside this element, such as floating or inline.</documentation>
  </attribute-processor>
  <attribute-processor name="messages">
    <documentation>Whether each row in and inside this element shows all its messages, or only the first.</documentation>
    <restrictions values="all first"/>
  </attribute-processor>
  <attribute-processor name="row">
    <documentation>Gives a control, or the controls inside the element, a label, help and errors. The value is the label.</documentation>
  </attribute-processor>
  <attribute-processor name="slot">
    <documentation>Gives a part of the row around it as markup.</documentation>
    <restrictions values="label help prefix suffix"/>
  </attribute-processor>
  <attribute-processor name="help">
    <documentation>A text that explains the control.</documentation>
  </attribute-processor>
  <attribute-processor name="prefix">
    <documentation>A text that is joined to the start of the control.</documentation>
  </attribute-processor>
  <attribute-processor name="suffix">
    <documentation>A text that is joined to the end of the control.</documentation>
  </attribute-processor>
  <attribute-processor name="bean">
    <documentation>The bean of this element, by name or expression; empty for none.</documentation>
  </attribute-processor>
  <attribute-processor name="default">
    <documentation>The value when neither bean nor request has one.</documentation>
  </attribute-processor>
  <attribute-processor name="defaults">
    <documentation>Further default values, as an array or a collection.</documentation>
  </attribute-processor>
  <attribute-processor name="prefer">
    <documentation>Which of bean and request is asked first, or that only the bean is.</documentation>
    <restrictions values="bean request bean-only"/>
  </attribute-processor>
  <attribute-processor name="name">
    <documentation>Names a form, so that it knows its own submission and prefixes its ids.</documentation>
  </attribute-processor>
  <attribute-processor name="error-class">
    <documentation>The class that the element gets when its field has errors.</documentation>
  </attribute-processor>
  <attribute-processor name="constraints">
    <documentation>Writes Bean Validation&apos;s rules as HTML attributes.</documentation>
    <restrictions values="true false"/>
  </attribute-processor>
  <attribute-processor name="groups">
    <documentation>The validation groups for the constraints, by simple or full name.</documentation>
  </attribute-processor>
  <attribute-processor name="options">
    <documentation>Generates options, boxes or a datalist from a map, a collection or an array; without a value, from an enum or a boolean.</documentation>
  </attribute-processor>
  <attribute-processor name="option-value">
    <documentation>The property of each item that is submitted.</documentation>
  </attribute-processor>
  <attribute-processor name="option-label">
    <documentation>The property of each item that is shown.</documentation>
  </attribute-processor>
  <attribute-processor name="option-group">
    <documentation>The property of each item that names its optgroup.</documentation>
  </attribute-processor>
  <attribute-processor name="option-disabled">
    <documentation>The property of each item that disables it.</documentation>
  </attribute-processor>
  <attribute-processor name="option-help">
    <documentation>The property of each item that is the hint of its box.</documentation>
  </attribute-processor>
  <attribute-processor name="unlisted">
    <documentation>Whether a value that is not among the options gets one.</documentation>
    <restrictions values="keep drop"/>
  </attribute-processor>
  <attribute-processor name="attributes">
    <documentation>Extra attributes as a map; a null value repeats the key.</documentation>
  </attribute-processor>
  <attribute-processor name="attributes-text">
    <documentation>Extra attributes as text, which may have holes.</documentation>
  </attribute-processor>
  <expression-object name="controls" class="dev.leaftags.input.Controls"/>
</dialect>
