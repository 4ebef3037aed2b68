// Linear models: logistic for two classes, multinomial for more, least squares for a continuous target.
import { Column, F64s } from "../core/column";
import { addScaled, dot, sumOf } from "../core/vectors";

@unmanaged
export class LinearRows {
  /** Feature after feature. */
  values!: F64s;
  /** The class, or the target itself when `classCount` is 0. */
  target!: F64s;
  weight!: F64s;
  classCount!: i32;
}

/** Of two classes, the first is the reference and has no coefficients. */
export function outputsFor(classCount: i32): i32 {
  return classCount > 2 ? classCount : 1;
}

/** Each output has its features' coefficients, then its intercept. Scores come output after output. */
function score(values: F64s, rows: i32, coefficients: F64s, scores: F64s): void {
  const features = values.length / rows;
  for (let output = 0; output * rows < scores.length; output++) {
    const first = output * (features + 1);
    for (let row = 0; row < rows; row++) scores[output * rows + row] = coefficients[first + features];
    for (let j = 0; j < features; j++)
      addScaled(scores, output * rows, coefficients[first + j], values, j * rows, rows);
  }
}

/** ln Σ exp(score) over one row's classes. */
function logTotal(scores: F64s, rows: i32, row: i32, classCount: i32): f64 {
  if (classCount == 2) return max(scores[row], 0) + Math.log1p(Math.exp(-abs(scores[row])));
  let top = -Infinity;
  for (let k = 0; k < classCount; k++) top = max(top, scores[k * rows + row]);
  let total = 0.0;
  for (let k = 0; k < classCount; k++) total += Math.exp(scores[k * rows + row] - top);
  return top + Math.log(total);
}

/** Σ weight × loss + ½ × penalty × Σ coefficient², intercepts left free. */
@unmanaged
export class LinearLoss {
  private scores: F64s;

  constructor(
    private data: LinearRows,
    private penalty: f64,
  ) {
    this.scores = Column.uninitialised<f64>(outputsFor(data.classCount) * data.target.length);
  }

  at(coefficients: F64s, gradient: F64s): f64 {
    const values = this.data.values;
    const rows = this.data.target.length;
    const features = values.length / rows;
    score(values, rows, coefficients, this.scores);
    let loss = this.turnScoresIntoErrors();
    const errors = this.scores;
    for (let output = 0; output * rows < errors.length; output++) {
      const first = output * (features + 1);
      for (let j = 0; j < features; j++) {
        const coefficient = coefficients[first + j];
        gradient[first + j] = dot(errors, output * rows, values, j * rows, rows) + this.penalty * coefficient;
        loss += 0.5 * this.penalty * coefficient * coefficient;
      }
      gradient[first + features] = sumOf(errors, output * rows, rows);
    }
    return loss;
  }

  /** Leaves the loss's slope in each score, and returns the loss. */
  private turnScoresIntoErrors(): f64 {
    const scores = this.scores;
    const target = this.data.target;
    const classCount = this.data.classCount;
    const rows = target.length;
    let loss = 0.0;
    for (let row = 0; row < rows; row++) {
      const weight = this.data.weight[row];
      if (classCount == 0) {
        const error = scores[row] - target[row];
        loss += 0.5 * weight * error * error;
        scores[row] = weight * error;
        continue;
      }
      const total = logTotal(scores, rows, row, classCount);
      loss += weight * total;
      for (let k = i32(classCount == 2), cell = row; k < classCount; k++, cell += rows) {
        const isTrue = f64(target[row] == k);
        loss -= weight * isTrue * scores[cell];
        scores[cell] = weight * (Math.exp(scores[cell] - total) - isTrue);
      }
    }
    return loss;
  }
}

/** Class probabilities row after row, or the target. */
export function predictLinear(values: F64s, rows: i32, coefficients: F64s, classCount: i32): F64s {
  const scores = Column.uninitialised<f64>(outputsFor(classCount) * rows);
  score(values, rows, coefficients, scores);
  if (classCount == 0) return scores;
  const probabilities = Column.uninitialised<f64>(rows * classCount);
  for (let row = 0; row < rows; row++) {
    const total = logTotal(scores, rows, row, classCount);
    for (let k = 0; k < classCount; k++) {
      const own = classCount > 2 ? scores[k * rows + row] : k * scores[row];
      probabilities[row * classCount + k] = Math.exp(own - total);
    }
  }
  return probabilities;
}
