import type { ReactElement } from "react";
import { type MethodInfo, needsOfOption } from "../../methods/method.ts";
import { unmetNeed } from "../../methods/needs.ts";
import { type ParamValues, paramsInEffect } from "../../methods/params.ts";
import { useNeedsMet } from "../state/hooks.ts";
import { ParamField } from "./ParamField.tsx";

interface ParamFieldsProps {
  method: MethodInfo;
  values: ParamValues;
  /** Throws to refuse the values. */
  onChange: (values: ParamValues) => void;
}

/** A control for each parameter in effect, of a method that has no automatic ones. */
export function ParamFields({ method, values, onChange }: ParamFieldsProps): ReactElement[] {
  const met = useNeedsMet();
  return paramsInEffect(method.params, values).map(([name, param]) => (
    <ParamField
      key={`${method.id} ${name}`}
      param={param}
      given={values[name]}
      values={values}
      unavailable={(option) => unmetNeed(needsOfOption(method, name, option), met)}
      onChange={(value) => onChange({ ...values, [name]: value })}
    />
  ));
}

/** The same, under the method's help. */
export function MethodSettings(props: ParamFieldsProps): ReactElement {
  return (
    <>
      <p className="help">{props.method.help}</p>
      <ParamFields {...props} />
    </>
  );
}
