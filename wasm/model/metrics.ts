// Weighted scores. Probabilities come row after row, one for each class.
import { Column, F64s, unknowns } from "../core/column";
import { orderOf } from "../core/sort";
import { sumOf } from "../core/vectors";

@unmanaged
class Truth {
  classes!: Column<u8>;
  weight!: F64s;
  classCount!: i32;
}

/** Keeps the loss finite when a class was ruled out and then occurred. */
const LEAST_PROBABILITY: f64 = 1e-15;

/** The weight of each pair, at true class × classCount + likeliest class. A tie goes to the lower class. */
export function confusionMatrix(truth: Truth, probabilities: F64s): F64s {
  const n = truth.classCount;
  const matrix = Column.filled<f64>(n * n, 0);
  for (let row = 0; row < truth.classes.length; row++) {
    let likeliest = 0;
    for (let k = 1; k < n; k++) {
      if (probabilities[row * n + k] > probabilities[row * n + likeliest]) likeliest = k;
    }
    matrix[n * truth.classes[row] + likeliest] += truth.weight[row];
  }
  return matrix;
}

export function accuracy(confusion: F64s, classCount: i32): f64 {
  let right = 0.0;
  for (let k = 0; k < classCount; k++) right += confusion[k * classCount + k];
  return right / sumOf(confusion, 0, confusion.length);
}

/** The plain mean of F1 over the classes that occur or are predicted. */
export function macroF1(confusion: F64s, classCount: i32): f64 {
  let sum = 0.0;
  let present = 0;
  for (let k = 0; k < classCount; k++) {
    let trueOrPredicted = 0.0;
    for (let other = 0; other < classCount; other++) {
      trueOrPredicted += confusion[k * classCount + other] + confusion[other * classCount + k];
    }
    if (trueOrPredicted == 0) continue;
    sum += (2 * confusion[k * classCount + k]) / trueOrPredicted;
    present++;
  }
  return sum / present;
}

export function logLoss(truth: Truth, probabilities: F64s): f64 {
  let loss = 0.0;
  let total = 0.0;
  for (let row = 0; row < truth.classes.length; row++) {
    const probability = probabilities[row * truth.classCount + truth.classes[row]];
    loss -= truth.weight[row] * Math.log(max(probability, LEAST_PROBABILITY));
    total += truth.weight[row];
  }
  return loss / total;
}

/**
 * The chance that a row of class `positive` outranks one of class `negative` by p₊ / (p₊ + p₋), a tie
 * counting half. Other rows are left out. NaN unless both classes occur; −1 is a class that never does.
 */
export function pairAuc(truth: Truth, probabilities: F64s, positive: i32, negative: i32): f64 {
  if (positive < 0 || negative < 0) return NaN;
  const odds = unknowns(truth.classes.length);
  for (let row = 0; row < odds.length; row++) {
    const up = probabilities[row * truth.classCount + positive];
    const either = up + probabilities[row * truth.classCount + negative];
    const actual = <i32>truth.classes[row];
    if (actual == positive || actual == negative) odds[row] = either > 0 ? up / either : 0.5;
  }

  const order = orderOf(odds);
  const count = order.length;
  let area = 0.0;
  let positives = 0.0;
  let negatives = 0.0;
  for (let i = 0; i < count;) {
    let tiedPositives = 0.0;
    let tiedNegatives = 0.0;
    const level = odds[order[i]];
    for (; i < count && odds[order[i]] == level; i++) {
      if (<i32>truth.classes[order[i]] == positive) tiedPositives += truth.weight[order[i]];
      else tiedNegatives += truth.weight[order[i]];
    }
    area += tiedPositives * (negatives + tiedNegatives / 2);
    positives += tiedPositives;
    negatives += tiedNegatives;
  }
  return area / (positives * negatives);
}
