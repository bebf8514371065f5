package org.subseq.spark;

import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.SparkContext;
import org.apache.spark.util.CollectionAccumulator;
import org.subseq.operation.parts.Account;

/** Brings the parts' accounts to the driver. A part that Spark solves again still counts once. */
final class Accounts implements Serializable {
  private record Receipt(int part, Parcel<Account> account) implements Serializable {}

  private final CollectionAccumulator<Receipt> receipts;

  Accounts(SparkContext spark) {
    receipts = spark.collectionAccumulator();
  }

  /** Is called on an executor, at a part's end. */
  void add(int part, Account account) {
    receipts.add(new Receipt(part, Parcel.of(account)));
  }

  /** Returns the number of parts that were solved to their end. */
  int parts() {
    return byPart().size();
  }

  /** Adds them all to an account, and returns that. */
  Account addedTo(Account sum) {
    byPart().values().forEach(account -> sum.add(account.open()));
    return sum;
  }

  private Map<Integer, Parcel<Account>> byPart() {
    Map<Integer, Parcel<Account>> accounts = new TreeMap<>();
    receipts.value().forEach(receipt -> accounts.put(receipt.part, receipt.account));
    return accounts;
  }
}
