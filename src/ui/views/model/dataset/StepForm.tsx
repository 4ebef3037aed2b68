import type { ReactElement } from "react";
import { type Choice, methodById } from "../../../../methods/method.ts";
import type { Step } from "../../../../methods/preprocessing/step.ts";
import { MethodSettings } from "../../../controls/ParamFields.tsx";
import { Select, methodOptions } from "../../../controls/Pickers.tsx";

interface StepProps {
  label: string;
  steps: readonly Step[];
  choice?: Choice;
  onChange: (choice: Choice) => void;
}

const NONE: Choice = { method: "none" };

export function StepPicker({ label, steps, choice = NONE, onChange }: StepProps): ReactElement {
  const options = methodOptions(steps);
  return (
    <Select
      label={label}
      options={options}
      value={choice.method}
      onChange={(method) => onChange({ method })}
    />
  );
}

export function StepForm(props: StepProps): ReactElement {
  const { steps, choice = NONE, onChange } = props;
  return (
    <>
      <StepPicker {...props} />
      <MethodSettings
        method={methodById(steps, choice.method)}
        values={choice}
        onChange={(values) => onChange({ ...values, method: choice.method })}
      />
    </>
  );
}
