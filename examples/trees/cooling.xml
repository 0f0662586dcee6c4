<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up cooling system: two pump trains on one power supply. Rates are per hour. -->
<opsa-mef>
  <define-fault-tree name="Cooling">
    <define-gate name="NoCooling">
      <or>
        <basic-event name="Tank"/>
        <and>
          <gate name="TrainA"/>
          <gate name="TrainB"/>
        </and>
      </or>
    </define-gate>
    <define-gate name="TrainA">
      <or>
        <basic-event name="PumpA"/>
        <basic-event name="ValveA"/>
        <gate name="NoPower"/>
      </or>
    </define-gate>
    <define-gate name="TrainB">
      <or>
        <basic-event name="PumpB"/>
        <basic-event name="ValveB"/>
        <gate name="NoPower"/>
      </or>
    </define-gate>
    <define-gate name="NoPower">
      <and>
        <basic-event name="Grid"/>
        <basic-event name="Diesel"/>
      </and>
    </define-gate>
    <define-CCF-group name="Pumps" model="beta-factor">
      <members>
        <basic-event name="PumpA"/>
        <basic-event name="PumpB"/>
      </members>
      <distribution>
        <exponential>
          <float value="2e-4"/>
          <system-mission-time/>
        </exponential>
      </distribution>
      <factor level="2">
        <float value="0.05"/>
      </factor>
    </define-CCF-group>
  </define-fault-tree>
  <model-data>
    <define-basic-event name="Tank"><float value="1e-6"/></define-basic-event>
    <define-basic-event name="ValveA"><float value="0.001"/></define-basic-event>
    <define-basic-event name="ValveB"><float value="0.001"/></define-basic-event>
    <define-basic-event name="Grid"><float value="0.002"/></define-basic-event>
    <define-basic-event name="Diesel"><float value="0.03"/></define-basic-event>
  </model-data>
</opsa-mef>
